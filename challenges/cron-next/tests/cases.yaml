cases:
  - name: the example
    description: "Office hours, over a weekend."
    input: |
      1
      2024-03-01 17:30 3 */20 9-17 * * 1-5
    output: |
      2024-03-01 17:40
      2024-03-04 09:00
      2024-03-04 09:20
  - name: strictly after
    description: "The given minute does not count."
    input: |
      2
      2025-12-31 23:59 2 * * * * *
      2025-06-10 12:00 1 0 12 * * *
    output: |
      2026-01-01 00:00
      2026-01-01 00:01
      2025-06-11 12:00
  - name: lists and steps
    description: "Unordered, overlapping items, and steps from the start of a range."
    hidden: true
    input: |
      2
      2025-01-01 00:00 5 50,5-20/7,12 3 * * *
      2025-01-15 00:00 4 0 0 */10 */5 *
    output: |
      2025-01-01 03:05
      2025-01-01 03:12
      2025-01-01 03:19
      2025-01-01 03:50
      2025-01-02 03:05
      2025-01-21 00:00
      2025-01-31 00:00
      2025-06-01 00:00
      2025-06-11 00:00
  - name: day or weekday
    description: "Either is enough when neither field is a bare star."
    hidden: true
    input: |
      4
      2024-09-01 00:00 3 0 0 10 * 5
      2024-09-01 00:00 1 0 0 1-31 * 5
      2024-09-01 00:00 4 0 0 */15 * 5
      2024-09-01 00:00 1 0 0 30 2 1
    output: |
      2024-09-06 00:00
      2024-09-10 00:00
      2024-09-13 00:00
      2024-09-02 00:00
      2024-09-06 00:00
      2024-09-13 00:00
      2024-09-16 00:00
      2024-09-20 00:00
      2025-02-03 00:00
  - name: two Sundays
    description: "Sunday is both 0 and 7."
    hidden: true
    input: |
      3
      2024-09-02 00:00 1 0 8 * * 7
      2024-09-02 00:00 1 0 8 * * 0
      2024-09-02 00:00 3 0 8 * * 6-7
    output: |
      2024-09-08 08:00
      2024-09-08 08:00
      2024-09-07 08:00
      2024-09-08 08:00
      2024-09-14 08:00
  - name: the calendar
    description: "Short months, leap days and the year 2100."
    hidden: true
    input: |
      4
      2000-01-01 00:00 1 0 0 29 2 *
      2096-03-01 00:00 5 0 0 29 2 *
      2025-01-31 00:00 2 0 0 31 * *
      2099-12-31 00:00 1 0 0 * 3 1
    output: |
      2000-02-29 00:00
      2104-02-29 00:00
      2108-02-29 00:00
      2112-02-29 00:00
      2116-02-29 00:00
      2120-02-29 00:00
      2025-03-31 00:00
      2025-05-31 00:00
      2100-03-01 00:00
  - name: never
    description: "Dates that do not exist."
    hidden: true
    input: |
      2
      2025-01-01 00:00 3 * * 30 2 *
      2025-01-01 00:00 1 0 0 31 4,6,9,11 *
    output: |
      never
      never
