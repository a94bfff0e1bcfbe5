cases:
  - name: a deployment
    description: "The example from the statement."
    input: |
      3 3
      ENV=dev
      URL_dev=db:${PORT:-80}
      LOOP=a${LOOP}
      ${URL_${ENV}}/shop
      ${PORT}
      ${LOOP}
    output: |
      [db:80/shop]
      unset PORT
      cycle LOOP
  - name: definitions
    description: "Order does not matter, except that the last definition wins."
    input: |
      4 4
      A=${B}!
      B=old
      B=x=y
      E=
      ${A}
      plain
      ${E}
      ${a}
    output: |
      [x=y!]
      [plain]
      []
      unset a
  - name: empty values
    description: "A default stands in for a value that expands to nothing."
    hidden: true
    input: |
      3 6
      E=
      F=${E}${E}
      Z=0
      ${E:-x}
      ${F:-y}
      ${Z:-z}
      ${U:-}
      ${U:-${V:-${Z}}}.
      ${E:-${E:-w}}
    output: |
      [x]
      [y]
      [0]
      []
      [0.]
      [w]
  - name: unused defaults
    description: "A default is expanded only when used, and catches no errors."
    hidden: true
    input: |
      4 5
      A=a
      L=${L}
      B=${NO}
      S=${S:-x}
      ${A:-${NO}}b
      ${A:-${L}}
      ${B:-x}
      ${U:-${NO}}
      ${S}
    output: |
      [ab]
      [a]
      unset NO
      unset NO
      cycle S
  - name: repeats are not cycles
    description: "A variable may be used twice, directly or through others."
    hidden: true
    input: |
      5 3
      A=x
      B=${A}1
      C=${A}2
      D=${B}${C}
      N=N
      ${A}${A}
      ${D}${D}
      ${${N}}
    output: |
      [xx]
      [x1x2x1x2]
      [N]
  - name: the first error
    description: "The leftmost error wins, and a cycle names the variable met again."
    hidden: true
    input: |
      5 7
      A=${B}
      B=${C}
      C=${B}
      OK=1
      P=${${P}}
      ${A}
      ${C}
      ${X}${A}
      ${A}${X}
      ${OK}
      ${A}
      ${P}
    output: |
      cycle B
      cycle C
      unset X
      cycle B
      [1]
      cycle B
      cycle P
  - name: names made of references
    description: "Defaults inside names, and errors that give the expanded name."
    hidden: true
    input: |
      4 6
      K=B
      AB=hit
      A1=one
      X=A
      ${A${K}}
      ${A${U:-1}:-no}
      ${${X}${K}}
      ${Z${K}}
      ${Z${K}:-d}
      ${A${U}:-d}
    output: |
      [hit]
      [one]
      [hit]
      unset ZB
      [d]
      unset U
  - name: no variables
    description: "With nothing defined, punctuation and ordinary-looking names stay ordinary."
    hidden: true
    input: |
      0 5
      a:-b=c
      ${U:-a:-b}
      ${U:--1}
      ${U:-x://y:8}
      ${constructor}
    output: |
      [a:-b=c]
      [a:-b]
      [-1]
      [x://y:8]
      unset constructor
