"""Runs a unittest suite against solution.py. The job arrives on standard input, so no test is ever on disk."""

import builtins
import json
import operator
import os
import site
import sys
import types
import unittest

import home
import wildcards
from report import SOLUTION_FILE, compile_error, fault_of, missing_name, reporter

HIDDEN_MARK = b"\0hidden\0"


class Outcome(unittest.TestResult):
    """Keeps the first reason why a test did not pass. To skip, or to expect failure, is not to pass."""

    passed = False
    error = None

    def addSuccess(self, test):
        self.passed = True

    def addError(self, test, err):
        if self.error is None:
            self.error = err[1]

    addFailure = addError

    def addSubTest(self, test, subtest, err):
        if err:
            self.addError(test, err)


def tamper_check():
    """Gives a function that tells whether anything that an assertion relies on has been replaced."""
    guarded = [builtins, unittest, unittest.case, unittest.TestCase, unittest.TestResult, Outcome]
    guarded += [unittest.case._Outcome, unittest.case._AssertRaisesContext, sys.modules[__name__]]
    guarded += [wildcards, wildcards.Guard]
    functions = [value for owner in guarded for value in vars(owner).values() if isinstance(value, types.FunctionType)]
    # Tests stand in for these on purpose, and a solution that silences itself harms nobody.
    free = ("open", "print", "input", "_")
    lookups = [(vars(owner).get, [name for name in vars(owner) if name not in free]) for owner in guarded]
    lookups += [(sys.modules.get, ["unittest"]), (operator.attrgetter("__code__"), functions)]
    before = [(look_up, keys, list(map(look_up, keys))) for look_up, keys in lookups]
    # Held here, since the solution could replace them. They spare each test a thousand turns of a loop.
    every, each, same = all, map, operator.is_

    def tampered():
        for look_up, keys, values in before:
            if not every(each(same, each(look_up, keys), values)):
                return True
        return False

    return tampered


def load(name, code, **names):
    module = sys.modules[name] = types.ModuleType(name)
    vars(module).update(names, __file__=code.co_filename)
    exec(code, vars(module))
    return module


def compile_solution(send, module):
    # Some suites look for the module's name among the file names on the stack.
    path = os.path.abspath(SOLUTION_FILE if module == "solution" else f"{module}/{SOLUTION_FILE}")
    with open(SOLUTION_FILE, encoding="utf-8") as file:
        source = file.read().removeprefix("\ufeff")
    try:
        return compile(source, path, "exec", dont_inherit=True)
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        send("invalid", **compile_error(error))
        return None


def flush():
    for stream in (sys.__stdout__, sys.__stderr__):
        try:
            stream.flush()
        except (OSError, ValueError):
            pass


def mark_hidden():
    flush()
    for descriptor in (1, 2):
        try:
            os.write(descriptor, HIDDEN_MARK)
        except OSError:
            pass


def run_test(module, test_id):
    """Gives the fault, or None for a pass."""
    owner, method = test_id.split(".")
    outcome = Outcome()
    try:
        unittest.TestSuite([getattr(module, owner)(method)]).run(outcome)
    except BaseException as error:
        return fault_of(error)
    if outcome.error is not None:
        return fault_of(outcome.error)
    return None if outcome.passed else {"kind": "assertion", "message": "The test was skipped."}


def run(job, guard, tampered):
    send = reporter(job.pop("key"))
    solution = compile_solution(send, job["module"])
    if not solution:
        return
    with_tests = {test["file"] for test in job["tests"]}
    files = sorted(job.pop("files"), key=lambda file: file["name"] in with_tests)
    guard.trust(files)
    checks = {wildcards.OPERAND_CHECK: guard.operand}
    compiled = {file["name"]: wildcards.with_checked_operands(file.pop("source"), file["name"]) for file in files}
    home.report_thread_errors(lambda error: send("thread", fault=fault_of(error)))
    try:
        load(job["module"], solution)
        if tampered():
            return send("fail", fault={"kind": "tampering"})
        modules = {name: load(name.removesuffix(".py"), code, **checks) for name, code in compiled.items()}
    except BaseException as error:
        missing = missing_name(error, job["module"])
        return send("invalid", message="", missing=missing) if missing else send("fail", fault=fault_of(error))

    hidden = False
    for test in job["tests"]:
        if test["hidden"] and not hidden:
            hidden = True
            mark_hidden()
        send("start", id=test["id"])
        fault = run_test(modules[test["file"]], test["id"])
        if tampered():
            return send("fail", id=test["id"], fault={"kind": "tampering"})
        if fault:
            send("fail", id=test["id"], fault=fault)
        else:
            send("pass", id=test["id"])
    send("done")


def main():
    """All that needs no job comes first, since this may have been started ahead of one."""
    sys.stdout.reconfigure(line_buffering=True, errors="backslashreplace")
    site.setquit()
    site.setcopyright()
    site.sethelper()
    home.settle()
    guard = wildcards.Guard()
    guard.guard_assertions()
    # The first use of the compiler, and of each kind of node, is the slow one.
    wildcards.with_checked_operands("class A(B):\n    def c(self): self.d(e(1) == [2], '')", "")
    tampered = tamper_check()
    run(json.loads(sys.stdin.buffer.read()), guard, tampered)
    flush()
    # A solution's threads may never end.
    os._exit(0)
