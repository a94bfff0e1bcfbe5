title: Add them up
difficulty: easy
languages:
  go:
  python:
  rust:
  typescript:
hints:
  - Keep a running total.
  - What should the total be before the first number?
rejected:
  first-only.go: { verdict: wrong_answer, test: three numbers }
  first-only.py: { verdict: wrong_answer, test: three numbers }
  first-only.rs: { verdict: wrong_answer, test: three numbers }
  first-only.ts: { verdict: wrong_answer, test: three numbers }
