cases:
  - name: everyday paths
    description: The example from the statement.
    input: |
      3
      src/lib/../app
      /var//log/./
      a/../../b
    output: |
      src/app
      /var/log
      ../b
  - name: nothing left
    description: Paths that shrink to the root or to a dot.
    input: |
      5
      /
      .
      a/..
      /a/..
      ./
    output: |
      /
      .
      .
      /
      .
  - name: above the root
    description: An absolute path cannot climb past its start.
    hidden: true
    input: |
      4
      /..
      /../../a
      /a/../../b/..
      /./../a/b
    output: |
      /
      /a
      /
      /a/b
  - name: climbing out
    description: A relative path keeps each step up that cancels no name.
    hidden: true
    input: |
      6
      ..
      ../..
      ../../a/..
      a/../../../b/
      ./.././../x
      ../a/../b
    output: |
      ..
      ../..
      ../..
      ../../b
      ../../x
      ../b
  - name: names with dots
    description: Dots and backslashes inside a name mean nothing.
    hidden: true
    input: |
      6
      ...
      a/.../..
      ..a/b../.c
      a./b
      A\..\b
      /.git/..x/..
    output: |
      ...
      a
      ..a/b../.c
      a./b
      A\..\b
      /.git
  - name: runs of slashes
    description: Repeated slashes at the start, in the middle and at the end.
    hidden: true
    input: |
      5
      //
      //a
      ///a///b///
      a//..//b
      .//a
    output: |
      /
      /a
      /a/b
      b
      a
  - name: deep nesting
    description: Many names are cancelled in turn.
    hidden: true
    input: |
      3
      a/b/c/./../../d/e/../f
      x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/../../../../../../../../../../../../../../../../../../../../../../../../../../../../../y
      x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/x/../../../../../../../../../../../../../../../../../../../../../../../../../../../../../../../../
    output: |
      a/d/f
      x/y
      ../..
