cases:
  - name: logs and builds
    description: "The example from the statement."
    input: |
      3 4
      *.log
      build/
      !keep.log
      src/app.log
      src/keep.log
      build/keep.log
      src/build
    output: |
      ignored 1
      kept
      ignored 2
      kept
  - name: anchors
    description: "A slash at the start or in the middle ties a rule to the root."
    input: |
      4 8
      /todo
      doc/*.txt
      tmp
      /out/
      todo
      a/todo
      doc/a.txt
      x/doc/a.txt
      doc/x/a.txt
      a/tmp/b
      out/a
      a/out/b
    output: |
      ignored 1
      kept
      ignored 2
      kept
      kept
      ignored 3
      ignored 4
      kept
  - name: stars and question marks
    description: "Both stay within one name, which must match whole, in the right case."
    hidden: true
    input: |
      5 14
      *.o
      ?.c
      a*b*c
      /x?y
      p**q
      .o
      mainxo
      m.O
      m.old
      z.c
      .c
      zz.c
      abc
      abxbcc
      abcd
      x/y
      x.y
      pq
      p/q
    output: |
      ignored 1
      kept
      kept
      kept
      ignored 2
      kept
      kept
      ignored 3
      ignored 3
      kept
      kept
      ignored 4
      ignored 5
      kept
  - name: double stars
    description: "At the start and in the middle they may match nothing; at the end they may not."
    hidden: true
    input: |
      5 10
      **/gen/x
      a/**/b
      logs/**
      m/**/**/n
      c/**/
      gen/x
      p/q/gen/x
      a/b
      a/x/y/b
      a/xb
      logs
      logs/a/b
      m/n
      c/f
      c/d/f
    output: |
      ignored 1
      ignored 1
      ignored 2
      ignored 2
      kept
      kept
      ignored 3
      ignored 4
      kept
      ignored 5
  - name: the last rule decides
    description: "Later rules override earlier ones, in either direction."
    hidden: true
    input: |
      5 5
      !a.txt
      *.txt
      !b*
      bad.*
      *.txt/
      a.txt
      b.txt
      bad.txt
      c.md
      d.txt/e
    output: |
      ignored 2
      kept
      ignored 4
      kept
      ignored 5
  - name: ignored folders
    description: "The outermost ignored folder is to blame, and keeping a folder does not keep its files."
    hidden: true
    input: |
      6 7
      deep/
      vendor/
      !vendor/a
      *.tmp
      lib/*
      !lib/own/
      vendor/a
      vendor/deep/x.tmp
      deep/vendor/x
      lib/own/a
      lib/own/a.tmp
      lib/other/a
      lib/own
    output: |
      ignored 2
      ignored 2
      ignored 1
      kept
      ignored 4
      ignored 5
      ignored 5
  - name: everything but
    description: "Ignoring everything, then letting folders and a few files back in."
    hidden: true
    input: |
      5 7
      **
      !*/
      !*.go
      docs/**
      !docs/*.md
      a
      a.go
      x/y/a.go
      x/y/b
      docs/a.md
      docs/x/a.md
      docs/a.go
    output: |
      ignored 1
      kept
      kept
      ignored 1
      kept
      ignored 4
      ignored 4
  - name: a sky full of stars
    description: "Many stars and double stars that almost match long names and deep paths."
    hidden: true
    input: |
      4 8
      *a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*b*
      **/a/**/a/**/a/**/a/**/a/**/a/**/a/**/a/**/a/**/a/**/a/**/a/**/a/**/a/**/a/**/a/**/a/**/a/**/a/**/a/**/b/**
      *?*?*?*?*?*?*?*?*?*?*?*?*?*?*?*?*?*?*?*?*?*?*?*?*?*c*a
      !**/*/**/*/**/*/**/*/**/*/**/*/**/*/**/*/**/*/**/*/**/*/**/*/**/*/**/*/**/*/**/*/**/*/**/*/**/*/**/*/**/z
      aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa
      aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab
      a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/f
      a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/b/f
      aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaca
      baaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa
      b/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/z
      aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaac
    output: |
      kept
      ignored 1
      kept
      ignored 2
      ignored 3
      kept
      kept
      kept
