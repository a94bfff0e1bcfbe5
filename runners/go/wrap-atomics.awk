# Reads the source of sync/atomic, and writes a function that pauses around each of its exported ones.
BEGIN { print "package atomic\nimport (\"sync/atomic\"; \"unsafe\"; \"whetstone/internal/pause\")" }

/^func [A-Z]/ {
  split(substr($0, 6), parts, /[()]/)
  name = parts[1]
  count = split(parts[2], parameters, /, /)
  passed = ""
  for (i = 1; i <= count; i++) {
    split(parameters[i], words, " ")
    passed = passed words[1] ","
  }
  returns = parts[4] != ""
  progressed = name ~ /^CompareAndSwap/ ? "result" : name ~ /^(Load|Swap)/ ? "false" : "true"
  print $0 " {\npause.Maybe()"
  print (returns ? "result := " : "") "atomic." name "(" passed ")"
  print "pause.After(" progressed ")\n" (returns ? "return result" : "") "}"
}
