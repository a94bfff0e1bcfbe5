import { clip } from "./clip.js";
import { exitVerdict, faultVerdict, type Scene, stopVerdict } from "./fault-verdict.js";
import type { Finding, TestResult } from "./judgement.js";
import type { Job, LanguageSupport, Run } from "./languages/language.js";
import { HIDDEN_MARK, type ReportEvent } from "./report.js";

type Evidence = Pick<Job, "source" | "suite" | "limits">;

/** Accepts only when every expected test reported a pass and nothing else went wrong. The first fault decides. */
export function runVerdict(run: Run, evidence: Evidence, support: LanguageSupport): Finding {
  const { events, result } = run;
  const idsOf = (kind: ReportEvent["event"]): Set<string | undefined> =>
    new Set(
      events.filter(({ event }) => event === kind).map((event) => ("id" in event ? event.id : undefined)),
    );
  const [started, passed, failed] = [idsOf("start"), idsOf("pass"), idsOf("fail")];
  const tests = new Map<string | undefined, TestResult>(
    evidence.suite.tests.map(({ id, name, hidden, description }) => [
      id,
      { name, hidden, description, ran: started.has(id), passed: passed.has(id) && !failed.has(id) },
    ]),
  );
  const results = [...tests.values()];
  const hiddenRan = results.some(({ hidden, ran }) => hidden && ran);
  const sceneOf = (test?: TestResult): Scene => ({ ...evidence, test });

  function decide(): Finding {
    const first = events.find((event) => event.event === "fail");
    if (first) return faultVerdict(first.fault, sceneOf(tests.get(first.id)));
    const done = idsOf("done").size > 0;
    if (done && !result.stop && results.every((test) => test.passed)) return acceptedVerdict(results.length);
    const current = results.find(({ ran, passed }) => ran && !passed);
    if (result.stop) return stopVerdict(result.stop, sceneOf(current));
    const crash = support.explainCrash(result.stderr.toString());
    if (!crash) return exitVerdict(result, sceneOf(current));
    // A thread left over from a hidden test can crash between tests, with that test's data in its message.
    return faultVerdict(hiddenRan && !current ? { ...crash, message: undefined } : crash, sceneOf(current));
  }

  const finding = decide();
  // A runtime's own crash report names the harness and the tests; `details` has the player's part of it.
  const crashed = idsOf("done").size === 0 && support.explainCrash(result.stderr.toString()) !== undefined;
  const streams = crashed ? [result.stdout] : [result.stdout, result.stderr];
  const output = streams.map((stream) => visiblePart(stream, hiddenRan)).join("");
  return { ...finding, tests: results, output: output.trim() ? clip(output.trimEnd(), 1000) : undefined };
}

export function acceptedVerdict(tests: number): Finding {
  return { verdict: "accepted", summary: `${tests === 1 ? "The test" : `All ${tests} tests`} passed.` };
}

function visiblePart(stream: Buffer, hiddenRan: boolean): string {
  const mark = stream.indexOf(HIDDEN_MARK);
  if (mark >= 0) return stream.toString("utf8", 0, mark);
  return hiddenRan ? "" : stream.toString();
}
