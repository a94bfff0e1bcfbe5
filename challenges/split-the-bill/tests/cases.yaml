cases:
  - name: the example
    description: "One cent is left over."
    input: |
      1
      100 3 1 2 4
    output: |
      14 29 57
  - name: even splits
    description: "Nothing is left over."
    input: |
      2
      90 3 1 1 1
      100 2 3 1
    output: |
      30 30 30
      75 25
  - name: ties
    description: "Equal fractions go to the team listed first."
    hidden: true
    input: |
      4
      101 3 1 1 1
      2 2 1 3
      2 2 3 1
      3 5 1 1 1 1 1
    output: |
      34 34 33
      1 1
      2 0
      1 1 1 0 0
  - name: zeros and one team
    description: "A zero total, zero weights and a lone team."
    hidden: true
    input: |
      3
      0 2 1 2
      5 4 0 1 0 1
      7 1 9
    output: |
      0 0
      0 3 0 2
      7
  - name: largest fraction
    description: "The fraction decides, whatever the weight or place."
    hidden: true
    input: |
      2
      10 3 5 3 1
      10 4 6 3 1 1
    output: |
      6 3 1
      5 3 1 1
  - name: exact fractions
    description: "Ties that floating point would break."
    hidden: true
    input: |
      2
      2 3 4 1 1
      10 3 4 1 1
    output: |
      2 0 0
      7 2 1
  - name: large amounts
    description: "Products beyond 32 bits."
    hidden: true
    input: |
      2
      1000000000 3 1000000 1000000 1000000
      1000000000 2 999999 1
    output: |
      333333334 333333333 333333333
      999999000 1000
