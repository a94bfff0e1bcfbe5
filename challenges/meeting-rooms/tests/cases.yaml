cases:
  - name: a busy morning
    description: "The example from the statement."
    input: |
      4
      0 9
      1 5
      2 12
      10 11
    output: |
      3
      1 2 3 1
  - name: bookings out of order
    description: "Rooms are handed out by start, and printed in input order."
    input: |
      3
      20 30
      5 25
      0 10
    output: |
      2
      1 2 1
  - name: back to back
    description: "A room is free at the moment that its meeting ends."
    hidden: true
    input: |
      4
      0 5
      5 10
      10 1000000000
      999999999 1000000000
    output: |
      2
      1 1 1 2
  - name: starting together
    description: "Input order breaks a tie, whatever the lengths."
    hidden: true
    input: |
      5
      3 9
      3 4
      3 7
      3 4
      4 5
    output: |
      4
      1 2 3 4 2
  - name: several rooms empty
    description: "The lowest free room wins, however long the others have been free."
    hidden: true
    input: |
      9
      0 8
      1 50
      2 6
      3 4
      4 5
      9 20
      10 20
      11 20
      12 20
    output: |
      5
      1 2 3 4 4 1 3 4 5
  - name: one meeting
    description: "The smallest possible day."
    hidden: true
    input: |
      1
      0 1
    output: |
      1
      1
  - name: the busiest season
    description: "200,000 meetings, with most of the rooms busy at once."
    hidden: true
    inputFile: season.in.gz
    outputFile: season.out.gz
