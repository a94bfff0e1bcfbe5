cases:
  - name: a short log
    description: The example from the statement.
    input: |
      4
      10.0.0.1 GET /cart?id=7 200 512
      10.0.0.2 GET / 304 -
      10.0.0.1 POST /cart 503 88
      10.0.0.3 GET /cart 20
    output: |
      /cart 2 1 600
      / 1 0 0
      malformed 1
  - name: spaces and empty lines
    description: Extra spaces are harmless, but an empty line is malformed.
    input: |
      4
        a   PUT /x  201   5

      b DELETE /x 404 007
      c get /x 200 1
    output: |
      /x 2 0 12
      malformed 2
  - name: numbers that only look right
    description: Signs, exponents, wrong lengths and statuses out of range.
    hidden: true
    input: |
      13
      a GET /n 200 +5
      a GET /n 200 -5
      a GET /n 200 1e3
      a GET /n 200 1_0
      a GET /n 200 0x1
      a GET /n 200 1.0
      a GET /n 200 1234567890
      a GET /n 0200 1
      a GET /n 099 1
      a GET /n 600 1
      a GET /n +20 1
      a GET /n - 1
      a GET /n 100 0
    output: |
      /n 1 0 0
      malformed 12
  - name: nothing but bad lines
    description: Missing and extra fields, unknown methods and targets with no leading slash.
    hidden: true
    input: |
      6
      a GET /x 200
      a GET /x 200 1 more
      a PATCH /x 200 1
      a GETS /x 200 1
      a GET x/ 200 1
      a GET ?/ 200 1
    output: |
      malformed 6
  - name: ties go in ASCII order
    description: Counts sort as numbers, and paths by character code.
    hidden: true
    input: |
      17
      a GET /b 200 1
      a GET /a/ 200 1
      a GET /a 200 1
      a GET /_ 200 1
      a GET /B 200 1
      a GET /y 200 1
      a GET /y 200 1
      a GET /z 200 1
      a GET /z 200 1
      a GET /z 200 1
      a GET /z 200 1
      a GET /z 200 1
      a GET /z 200 1
      a GET /z 200 1
      a GET /z 200 1
      a GET /z 200 1
      a GET /z 200 1
    output: |
      /z 10 0 10
      /y 2 0 2
      /B 1 0 1
      /_ 1 0 1
      /a 1 0 1
      /a/ 1 0 1
      /b 1 0 1
      malformed 0
  - name: queries and totals
    description: Several question marks, the edges of an error, and a sum past 32 bits.
    hidden: true
    input: |
      6
      a GET /f?a?b 499 999999999
      a GET /f? 500 999999999
      a GET /f 599 999999999
      a PUT /f?/g 200 999999999
      a GET /f 400 999999999
      a GET /?f 500 -
    output: |
      /f 5 2 4999999995
      / 1 1 0
      malformed 0
  - name: an empty log
    description: There are no lines at all.
    hidden: true
    input: |
      0
    output: |
      malformed 0
