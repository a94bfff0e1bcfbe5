cases:
  - name: an outage and a recovery
    description: "The example from the statement."
    input: |
      2 10 5 2
      5
      1 fail
      3 fail
      7 ok
      8 ok
      9 ok
    output: |
      sent closed
      sent open
      blocked open
      sent half-open
      sent closed
  - name: a failed trial
    description: "A failure while half-open doubles the wait."
    input: |
      1 10 5 1
      4
      0 fail
      5 fail
      10 ok
      15 ok
    output: |
      sent open
      sent open
      blocked open
      sent closed
  - name: the edge of the window
    description: "The window slides, and a failure exactly one window old is outside it."
    hidden: true
    input: |
      3 10 5 1
      5
      0 fail
      5 fail
      10 fail
      15 fail
      19 fail
    output: |
      sent closed
      sent closed
      sent closed
      sent closed
      sent open
  - name: successes while closed
    description: "A success does not wipe out failures, even at the same instant."
    hidden: true
    input: |
      3 10 5 1
      6
      0 fail
      0 ok
      0 fail
      0 ok
      0 fail
      0 ok
    output: |
      sent closed
      sent closed
      sent closed
      sent closed
      sent open
      blocked open
  - name: blocked calls
    description: "A blocked call neither counts as a trial nor extends the wait."
    hidden: true
    input: |
      1 5 10 2
      6
      0 fail
      3 fail
      6 ok
      9 fail
      10 ok
      10 ok
    output: |
      sent open
      blocked open
      blocked open
      blocked open
      sent half-open
      sent closed
  - name: the wait grows and resets
    description: "The wait doubles up to its cap, and a new outage starts from the cooldown."
    hidden: true
    input: |
      1 1 2 1
      13
      0 fail
      2 fail
      5 ok
      6 fail
      13 ok
      14 fail
      29 ok
      30 fail
      45 ok
      46 ok
      47 fail
      48 ok
      49 ok
    output: |
      sent open
      sent open
      blocked open
      sent open
      blocked open
      sent open
      blocked open
      sent open
      blocked open
      sent closed
      sent open
      blocked open
      sent closed
  - name: a fresh start
    description: "Each half-open spell counts its own trials, and closing forgets old failures."
    hidden: true
    input: |
      2 1000 5 3
      11
      0 fail
      1 fail
      20 ok
      21 ok
      22 fail
      31 ok
      32 ok
      33 ok
      34 ok
      35 fail
      36 fail
    output: |
      sent closed
      sent open
      sent half-open
      sent half-open
      sent open
      blocked open
      sent half-open
      sent half-open
      sent closed
      sent closed
      sent open
  - name: long waits
    description: "The end of a wait may not fit in 32 bits."
    hidden: true
    input: |
      1 1000000000 1000000000 1
      4
      0 fail
      999999999 ok
      1000000000 fail
      1000000000 ok
    output: |
      sent open
      blocked open
      sent open
      blocked open
