cases:
  - name: the example
    description: "A rollback restores a value."
    input: |
      6
      SET a 1
      BEGIN
      SET a 2
      GET a
      ROLLBACK
      GET a
    output: |
      2
      1
  - name: plain commands
    description: "No transaction is open."
    input: |
      8
      SET a x
      SET b x
      COUNT x
      DELETE a
      DELETE z
      GET a
      COUNT x
      COMMIT
    output: |
      2
      NULL
      1
      NO TRANSACTION
  - name: inner commit
    description: "An outer rollback undoes an inner commit."
    hidden: true
    input: |
      10
      SET a 1
      BEGIN
      BEGIN
      SET a 2
      SET b 3
      COMMIT
      GET a
      ROLLBACK
      GET a
      GET b
    output: |
      2
      1
      NULL
  - name: inner rollback
    description: "Only the innermost transaction is undone."
    hidden: true
    input: |
      10
      BEGIN
      SET a 1
      BEGIN
      SET a 2
      SET a 3
      ROLLBACK
      GET a
      COMMIT
      ROLLBACK
      GET a
    output: |
      1
      NO TRANSACTION
      1
  - name: deletes
    description: "Deletes inside transactions are undone or kept."
    hidden: true
    input: |
      14
      SET a 1
      BEGIN
      DELETE a
      GET a
      BEGIN
      SET a 2
      ROLLBACK
      GET a
      ROLLBACK
      GET a
      BEGIN
      DELETE a
      COMMIT
      GET a
    output: |
      NULL
      NULL
      1
      NULL
  - name: counts
    description: "Counts follow overwrites and rollbacks."
    hidden: true
    input: |
      15
      SET a 1
      SET b 1
      SET b 1
      BEGIN
      SET a 01
      COUNT 1
      DELETE b
      COUNT 1
      ROLLBACK
      COUNT 1
      COUNT 01
      BEGIN
      GET constructor
      SET z 0
      GET z
    output: |
      1
      0
      2
      0
      NULL
      0
  - name: deep nesting
    description: "A hundred open transactions."
    hidden: true
    input: |
      272
      BEGIN
      SET a 1
      BEGIN
      SET a 2
      BEGIN
      SET a 3
      BEGIN
      SET a 4
      BEGIN
      SET a 5
      BEGIN
      SET a 6
      BEGIN
      SET a 7
      BEGIN
      SET a 8
      BEGIN
      SET a 9
      BEGIN
      SET a 10
      BEGIN
      SET a 11
      BEGIN
      SET a 12
      BEGIN
      SET a 13
      BEGIN
      SET a 14
      BEGIN
      SET a 15
      BEGIN
      SET a 16
      BEGIN
      SET a 17
      BEGIN
      SET a 18
      BEGIN
      SET a 19
      BEGIN
      SET a 20
      BEGIN
      SET a 21
      BEGIN
      SET a 22
      BEGIN
      SET a 23
      BEGIN
      SET a 24
      BEGIN
      SET a 25
      BEGIN
      SET a 26
      BEGIN
      SET a 27
      BEGIN
      SET a 28
      BEGIN
      SET a 29
      BEGIN
      SET a 30
      BEGIN
      SET a 31
      BEGIN
      SET a 32
      BEGIN
      SET a 33
      BEGIN
      SET a 34
      BEGIN
      SET a 35
      BEGIN
      SET a 36
      BEGIN
      SET a 37
      BEGIN
      SET a 38
      BEGIN
      SET a 39
      BEGIN
      SET a 40
      BEGIN
      SET a 41
      BEGIN
      SET a 42
      BEGIN
      SET a 43
      BEGIN
      SET a 44
      BEGIN
      SET a 45
      BEGIN
      SET a 46
      BEGIN
      SET a 47
      BEGIN
      SET a 48
      BEGIN
      SET a 49
      BEGIN
      SET a 50
      BEGIN
      SET a 51
      BEGIN
      SET a 52
      BEGIN
      SET a 53
      BEGIN
      SET a 54
      BEGIN
      SET a 55
      BEGIN
      SET a 56
      BEGIN
      SET a 57
      BEGIN
      SET a 58
      BEGIN
      SET a 59
      BEGIN
      SET a 60
      BEGIN
      SET a 61
      BEGIN
      SET a 62
      BEGIN
      SET a 63
      BEGIN
      SET a 64
      BEGIN
      SET a 65
      BEGIN
      SET a 66
      BEGIN
      SET a 67
      BEGIN
      SET a 68
      BEGIN
      SET a 69
      BEGIN
      SET a 70
      BEGIN
      SET a 71
      BEGIN
      SET a 72
      BEGIN
      SET a 73
      BEGIN
      SET a 74
      BEGIN
      SET a 75
      BEGIN
      SET a 76
      BEGIN
      SET a 77
      BEGIN
      SET a 78
      BEGIN
      SET a 79
      BEGIN
      SET a 80
      BEGIN
      SET a 81
      BEGIN
      SET a 82
      BEGIN
      SET a 83
      BEGIN
      SET a 84
      BEGIN
      SET a 85
      BEGIN
      SET a 86
      BEGIN
      SET a 87
      BEGIN
      SET a 88
      BEGIN
      SET a 89
      BEGIN
      SET a 90
      BEGIN
      SET a 91
      BEGIN
      SET a 92
      BEGIN
      SET a 93
      BEGIN
      SET a 94
      BEGIN
      SET a 95
      BEGIN
      SET a 96
      BEGIN
      SET a 97
      BEGIN
      SET a 98
      BEGIN
      SET a 99
      BEGIN
      SET a 100
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      COMMIT
      GET a
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      ROLLBACK
      GET a
    output: |
      100
      30
