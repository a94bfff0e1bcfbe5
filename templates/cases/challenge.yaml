title: Add them up
difficulty: easy
hints:
  - Keep a running total.
  - What should the total be before the first number?
rejected:
  first-only.py: { verdict: wrong_answer, test: three numbers }
