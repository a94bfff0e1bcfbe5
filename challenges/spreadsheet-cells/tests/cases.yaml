cases:
  - name: the example
    description: "Precedence, a later cell and a division by zero."
    input: |
      3
      A1 = 2 + B1 * 3
      B1 = 4
      C1 = A1 / ( B1 - 4 )
    output: |
      A1 14
      B1 4
      C1 #DIV/0
  - name: errors spread
    description: "A loop and an undefined cell."
    input: |
      5
      A1 = B1
      B1 = A1 + 1
      C1 = Z9
      D1 = C1 * 2
      E1 = 7
    output: |
      A1 #CYCLE
      B1 #CYCLE
      C1 #REF
      D1 #REF
      E1 7
  - name: precedence
    description: "Left to right, parentheses and negation."
    hidden: true
    input: |
      8
      A1 = 10 - 3 - 2
      A2 = 100 / 10 / 5
      A3 = 2 * 7 / 4
      A4 = ( ( 1 + 2 ) * ( 3 + 4 ) ) - 1
      A5 = - 2 + 5
      A6 = 4 - - - A1
      A7 = 2 * - ( 1 - 4 )
      A10 = 1000000 * 1000000 + 1
    output: |
      A1 5
      A2 2
      A3 3
      A4 20
      A5 3
      A6 -1
      A7 6
      A10 1000000000001
  - name: division
    description: "Rounding toward zero, with no negative zero."
    hidden: true
    input: |
      7
      A1 = - 7 / 2
      A2 = 7 / - 2
      A3 = - 7 / - 2
      A4 = - 1 / 2
      A5 = 0 / 0
      A6 = 5 / A4
      A7 = 12 / - 2 * 3
    output: |
      A1 -3
      A2 -3
      A3 3
      A4 0
      A5 #DIV/0
      A6 #DIV/0
      A7 -18
  - name: loops and diamonds
    description: "Cells in and near loops, and a shared cell that is no loop."
    hidden: true
    input: |
      9
      A1 = B1 + E1
      B1 = C1
      C1 = 0 * B1
      D1 = D1
      E1 = F1 + G1
      F1 = H1
      G1 = H1 + H1
      H1 = 3
      I1 = - C1
    output: |
      A1 #CYCLE
      B1 #CYCLE
      C1 #CYCLE
      D1 #CYCLE
      E1 9
      F1 3
      G1 6
      H1 3
      I1 #CYCLE
  - name: which error wins
    description: "The strongest error wins, wherever it stands."
    hidden: true
    input: |
      8
      A1 = 1 / 0 + Z1
      A2 = Z1 + 1 / 0
      A3 = Z1 + 1 / 0 + A3
      A4 = 0 * ( 1 / 0 )
      A5 = A4 + A1
      A6 = A3 / 0
      A7 = 1 / Z1
      A8 = A4 - 1
    output: |
      A1 #REF
      A2 #REF
      A3 #CYCLE
      A4 #DIV/0
      A5 #REF
      A6 #CYCLE
      A7 #REF
      A8 #DIV/0
  - name: shared cells
    description: "A hundred cells that each mention the next three times."
    hidden: true
    input: |
      100
      A1 = A2 + A2 - A2 + 1
      A2 = A3 + A3 - A3 + 1
      A3 = A4 + A4 - A4 + 1
      A4 = A5 + A5 - A5 + 1
      A5 = A6 + A6 - A6 + 1
      A6 = A7 + A7 - A7 + 1
      A7 = A8 + A8 - A8 + 1
      A8 = A9 + A9 - A9 + 1
      A9 = A10 + A10 - A10 + 1
      A10 = A11 + A11 - A11 + 1
      A11 = A12 + A12 - A12 + 1
      A12 = A13 + A13 - A13 + 1
      A13 = A14 + A14 - A14 + 1
      A14 = A15 + A15 - A15 + 1
      A15 = A16 + A16 - A16 + 1
      A16 = A17 + A17 - A17 + 1
      A17 = A18 + A18 - A18 + 1
      A18 = A19 + A19 - A19 + 1
      A19 = A20 + A20 - A20 + 1
      A20 = A21 + A21 - A21 + 1
      A21 = A22 + A22 - A22 + 1
      A22 = A23 + A23 - A23 + 1
      A23 = A24 + A24 - A24 + 1
      A24 = A25 + A25 - A25 + 1
      A25 = A26 + A26 - A26 + 1
      A26 = A27 + A27 - A27 + 1
      A27 = A28 + A28 - A28 + 1
      A28 = A29 + A29 - A29 + 1
      A29 = A30 + A30 - A30 + 1
      A30 = A31 + A31 - A31 + 1
      A31 = A32 + A32 - A32 + 1
      A32 = A33 + A33 - A33 + 1
      A33 = A34 + A34 - A34 + 1
      A34 = A35 + A35 - A35 + 1
      A35 = A36 + A36 - A36 + 1
      A36 = A37 + A37 - A37 + 1
      A37 = A38 + A38 - A38 + 1
      A38 = A39 + A39 - A39 + 1
      A39 = A40 + A40 - A40 + 1
      A40 = A41 + A41 - A41 + 1
      A41 = A42 + A42 - A42 + 1
      A42 = A43 + A43 - A43 + 1
      A43 = A44 + A44 - A44 + 1
      A44 = A45 + A45 - A45 + 1
      A45 = A46 + A46 - A46 + 1
      A46 = A47 + A47 - A47 + 1
      A47 = A48 + A48 - A48 + 1
      A48 = A49 + A49 - A49 + 1
      A49 = A50 + A50 - A50 + 1
      A50 = A51 + A51 - A51 + 1
      A51 = A52 + A52 - A52 + 1
      A52 = A53 + A53 - A53 + 1
      A53 = A54 + A54 - A54 + 1
      A54 = A55 + A55 - A55 + 1
      A55 = A56 + A56 - A56 + 1
      A56 = A57 + A57 - A57 + 1
      A57 = A58 + A58 - A58 + 1
      A58 = A59 + A59 - A59 + 1
      A59 = A60 + A60 - A60 + 1
      A60 = A61 + A61 - A61 + 1
      A61 = A62 + A62 - A62 + 1
      A62 = A63 + A63 - A63 + 1
      A63 = A64 + A64 - A64 + 1
      A64 = A65 + A65 - A65 + 1
      A65 = A66 + A66 - A66 + 1
      A66 = A67 + A67 - A67 + 1
      A67 = A68 + A68 - A68 + 1
      A68 = A69 + A69 - A69 + 1
      A69 = A70 + A70 - A70 + 1
      A70 = A71 + A71 - A71 + 1
      A71 = A72 + A72 - A72 + 1
      A72 = A73 + A73 - A73 + 1
      A73 = A74 + A74 - A74 + 1
      A74 = A75 + A75 - A75 + 1
      A75 = A76 + A76 - A76 + 1
      A76 = A77 + A77 - A77 + 1
      A77 = A78 + A78 - A78 + 1
      A78 = A79 + A79 - A79 + 1
      A79 = A80 + A80 - A80 + 1
      A80 = A81 + A81 - A81 + 1
      A81 = A82 + A82 - A82 + 1
      A82 = A83 + A83 - A83 + 1
      A83 = A84 + A84 - A84 + 1
      A84 = A85 + A85 - A85 + 1
      A85 = A86 + A86 - A86 + 1
      A86 = A87 + A87 - A87 + 1
      A87 = A88 + A88 - A88 + 1
      A88 = A89 + A89 - A89 + 1
      A89 = A90 + A90 - A90 + 1
      A90 = A91 + A91 - A91 + 1
      A91 = A92 + A92 - A92 + 1
      A92 = A93 + A93 - A93 + 1
      A93 = A94 + A94 - A94 + 1
      A94 = A95 + A95 - A95 + 1
      A95 = A96 + A96 - A96 + 1
      A96 = A97 + A97 - A97 + 1
      A97 = A98 + A98 - A98 + 1
      A98 = A99 + A99 - A99 + 1
      A99 = B1 + B1 - B1 + 1
      B1 = 1
    output: |
      A1 100
      A2 99
      A3 98
      A4 97
      A5 96
      A6 95
      A7 94
      A8 93
      A9 92
      A10 91
      A11 90
      A12 89
      A13 88
      A14 87
      A15 86
      A16 85
      A17 84
      A18 83
      A19 82
      A20 81
      A21 80
      A22 79
      A23 78
      A24 77
      A25 76
      A26 75
      A27 74
      A28 73
      A29 72
      A30 71
      A31 70
      A32 69
      A33 68
      A34 67
      A35 66
      A36 65
      A37 64
      A38 63
      A39 62
      A40 61
      A41 60
      A42 59
      A43 58
      A44 57
      A45 56
      A46 55
      A47 54
      A48 53
      A49 52
      A50 51
      A51 50
      A52 49
      A53 48
      A54 47
      A55 46
      A56 45
      A57 44
      A58 43
      A59 42
      A60 41
      A61 40
      A62 39
      A63 38
      A64 37
      A65 36
      A66 35
      A67 34
      A68 33
      A69 32
      A70 31
      A71 30
      A72 29
      A73 28
      A74 27
      A75 26
      A76 25
      A77 24
      A78 23
      A79 22
      A80 21
      A81 20
      A82 19
      A83 18
      A84 17
      A85 16
      A86 15
      A87 14
      A88 13
      A89 12
      A90 11
      A91 10
      A92 9
      A93 8
      A94 7
      A95 6
      A96 5
      A97 4
      A98 3
      A99 2
      B1 1
