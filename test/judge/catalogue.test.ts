import { afterAll, expect, test } from "vitest";
import { readSamples } from "../../src/catalog/samples.js";
import { prove } from "../../src/judge/proof.js";
import { readExam } from "../../src/judge/suite.js";
import { postLengths } from "../../src/platforms/statement-fit.js";
import { catalog, realJudge } from "../support/judge.js";

const judge = await realJudge();
afterAll(() => judge.close());
const challenges = catalog.all().map((challenge) => [challenge.id, challenge] as const);

test.each(challenges)("%s is proved by its solutions", async (_id, challenge) => {
  expect((await prove(challenge, judge)).faults).toEqual([]);
});

test.each(challenges)("%s has all that a bundled challenge must", (_id, challenge) => {
  const inFolder = (name) =>
    readSamples(challenge).filter(({ path }) => path.startsWith(`solutions/${name}/`));
  expect(inFolder("accepted").length).toBeGreaterThanOrEqual(2);
  expect(inFolder("rejected").length).toBeGreaterThanOrEqual(3);
  expect([2, 3]).toContain(challenge.hints.length);
  expect(postLengths(challenge)).toEqual({ Discord: 1, Slack: 1 });
  for (const language of challenge.languages) {
    const kinds = new Set(readExam(challenge, language).tests.map(({ hidden }) => hidden));
    expect([...kinds]).toEqual([false, true]);
  }
  const unmarked = Object.entries(challenge.rejected).filter(
    ([, { verdict, test }]) => !test && !["rule_violation", "compile_error"].includes(verdict),
  );
  expect(unmarked).toEqual([]);
});
