# Prints the syntax errors before any case. Unlike `ruby -c` it also finds a misplaced break or yield.
$VERBOSE = nil
# This may have been started ahead: a byte comes when the solution is there.
exit unless $stdin.getbyte
begin
  RubyVM::InstructionSequence.compile_file("solution.rb")
rescue SyntaxError, ArgumentError, EncodingError, SystemStackError => error
  puts error.message
end
