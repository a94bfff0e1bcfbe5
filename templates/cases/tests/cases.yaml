cases:
  - name: three numbers
    input: |
      1 2 3
    output: |
      6
  - name: no numbers
    hidden: true
    description: The input is empty.
    input: ""
    output: |
      0
