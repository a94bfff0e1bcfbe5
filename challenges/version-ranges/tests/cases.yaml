cases:
  - name: everyday ranges
    description: The example from the statement.
    input: |
      4 4
      1.2.3 1.10.0 1.2.9 2.0.0-rc.1
      ~1.2.3
      >=1.0.0
      ^2.0.0-beta
      <1.0.0 || >2.0.0
    output: |
      1.2.9
      1.10.0
      2.0.0-rc.1
      none
  - name: plain comparisons
    description: Each comparison at its edge.
    input: |
      3 6
      2.0.0 1.0.0 3.0.0
      =2.0.0
      <2.0.0
      <=2.0.0
      >3.0.0
      >=3.0.0
      >1.0.0 <3.0.0
    output: |
      2.0.0
      1.0.0
      2.0.0
      none
      3.0.0
      2.0.0
  - name: carets and tildes
    description: Leading zeros in the core narrow a caret, but not a tilde.
    hidden: true
    input: |
      10 9
      0.0.0 0.0.3 0.0.4 0.2.3 0.2.10 0.3.0 1.0.0 1.9.9 2.0.0 10.0.1
      ^0.0.0
      ^0.0.3
      ^0.2.3
      ^1.0.0
      ~0.0.3
      ~1.0.0
      ^0.2.11
      ~1.9.10
      ^10.0.0
    output: |
      0.0.0
      0.0.3
      0.2.10
      1.9.9
      0.0.4
      1.0.0
      none
      none
      10.0.1
  - name: the order of tags
    description: Numbers, words, capitals and longer lists of tags.
    hidden: true
    input: |
      11 12
      1.0.0-10 1.0.0-RC 1.0.0-beta.2 1.0.0-beta.x 1.0.0-rc2 1.0.0-2 1.0.0-1a 1.0.0-beta 1.0.0-beta.11 1.0.0-rc10 1.0.0
      >=1.0.0-0 <1.0.0-2
      >=1.0.0-0 <1.0.0-10
      >=1.0.0-0 <1.0.0-1a
      >=1.0.0-0 <1.0.0-RC
      >=1.0.0-0 <1.0.0-beta
      >=1.0.0-0 <1.0.0-beta.2
      >=1.0.0-0 <1.0.0-beta.11
      >=1.0.0-0 <1.0.0-beta.x
      >=1.0.0-0 <1.0.0-rc10
      >=1.0.0-0 <1.0.0-rc2
      >=1.0.0-0 <1.0.0
      >=1.0.0-rc2
    output: |
      none
      1.0.0-2
      1.0.0-10
      1.0.0-1a
      1.0.0-RC
      1.0.0-beta
      1.0.0-beta.2
      1.0.0-beta.11
      1.0.0-beta.x
      1.0.0-rc10
      1.0.0-rc2
      1.0.0
  - name: uninvited pre-releases
    description: A pre-release needs a condition that names one with the same core.
    hidden: true
    input: |
      5 8
      1.0.0 1.1.0-a 1.1.0-b 1.2.0-a 2.0.0-a
      ^1.0.0
      >=1.1.0-a
      <2.0.0
      <2.0.0-b
      ^1.1.0-a <=2.0.0-z
      =1.1.0-a
      ~1.2.0-a
      ^1.1.0
    output: |
      1.0.0
      1.1.0-b
      1.0.0
      2.0.0-a
      1.1.0-b
      1.1.0-a
      1.2.0-a
      none
  - name: groups stand alone
    description: The best of all groups wins, and an invitation holds only in its own group.
    hidden: true
    input: |
      4 4
      1.0.0 1.5.0 2.0.0-b 3.0.0
      =1.0.0 || =3.0.0 || ^1.0.0
      =2.0.0-a || <3.0.0
      >3.0.0 <1.0.0 || ~1.0.0
      ^1.0.0 || >2.0.0-a <3.0.0
    output: |
      3.0.0
      1.5.0
      1.0.0
      2.0.0-b
  - name: numbers and lookalikes
    description: Large numbers, and tags such as 1e3 that are words.
    hidden: true
    input: |
      7 5
      1.999999999.0 2.0.0 2.0.10 2.0.9 3.0.0-1e3 3.0.0-5000 3.0.0-0x1
      <3.0.0
      ^1.0.0
      >3.0.0-0
      <3.0.0-1e3
      <3.0.0-0x1
    output: |
      2.0.10
      1.999999999.0
      3.0.0-1e3
      3.0.0-0x1
      3.0.0-5000
