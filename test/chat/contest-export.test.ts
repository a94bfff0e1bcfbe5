import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { csvFile } from "../../src/chat/csv.js";
import { contestEntries } from "../support/contest-entries.js";
import { plain } from "../support/game-table.js";
import { WRONG } from "../support/league.js";

const linesOf = ({ bytes }) => new TextDecoder().decode(bytes).replaceAll('"', "").trimEnd().split("\r\n");

test("it is for organisers, from the start on", async () => {
  const { say, at, view } = await contestEntries();
  expect(await say("contest export")).toContain("has not started");
  await at("10:00");
  expect(await say("contest export", {}, { user: "bo", admin: false })).toContain("Only server managers");
  expect(await say("contest export", { contest: "Friday" }, { community: "T2" })).toContain(
    "no contest here",
  );
  expect((await view("contest export")).files!.map((file) => linesOf(file).length)).toEqual([1, 1]);
  await say("contest cancel");
  expect((await view("contest export")).files![0].name).toBe("contest-1-friday-standings-cancelled.csv");
});

test("it sees through the freeze, and is provisional until the final board", async () => {
  const { view, say, at, join, solve, store } = await contestEntries();
  await join("bo", "cy");
  await say("contest show", {}, { user: "di" });
  await at("10:05");
  await solve({ user: "bo" }, { challenge: "easy-1", code: WRONG });
  await store("cy", "10:06", { verdict: "compile_error" });
  await store("di", "10:07", { guest: true });
  await at("10:45:59");
  await solve({ user: "bo" }, { challenge: "easy-1" });
  await store("bo", "10:46", { verdict: "wrong_answer" });
  await store("cy", "10:04", { verdict: null, challengeId: "hard-3" });

  const frozen = await view("contest export");
  const [standings, submissions] = frozen.files!;
  expect(plain(frozen)).toContain("2 participants and 6 submissions. The result is provisional");
  expect(standings.name).toBe("contest-1-friday-standings-provisional.csv");
  const group = (name) => ["minute", "wrong", "pending", "penalty"].map((fact) => `${name}_${fact}`).join();
  expect(linesOf(standings)).toEqual([
    `rank,name,user_id,solved,penalty,${group("A_easy-1")},${group("B_hard-3")},status`,
    "1,bo,slack:bo,1,65,45,1,0,65,,0,0,0,provisional",
    "2,cy,slack:cy,0,0,,0,0,0,,0,1,0,provisional",
  ]);
  expect(linesOf(submissions)).toEqual([
    "submission,arrived,minute,name,user_id,letter,challenge,language,verdict,counts_as",
    "6,2027-01-04 10:04:00,4,cy,slack:cy,B,hard-3,python,pending,pending",
    "1,2027-01-04 10:05:00,5,bo,slack:bo,A,easy-1,python,wrong_answer,wrong_try",
    "2,2027-01-04 10:06:00,6,cy,slack:cy,A,easy-1,python,compile_error,free",
    "3,2027-01-04 10:07:00,7,di,slack:di,A,easy-1,python,accepted,not_on_board",
    "4,2027-01-04 10:45:59,45,bo,slack:bo,A,easy-1,python,accepted,solve",
    "5,2027-01-04 10:46:00,46,bo,slack:bo,A,easy-1,python,wrong_answer,after_solve",
  ]);

  await at("10:50");
  const [final] = (await view("contest export")).files!;
  expect(final.name).toBe("contest-1-friday-standings.csv");
  expect(linesOf(final)[1]).toMatch(/,final$/);
});

test("a team has its members, and names stay text", async () => {
  const { view, say, at, store } = await contestEntries({ teams: "yes", name: '../É "x"\\..:🎉' });
  const members = [{ user: "bo", name: "=1+1" }, { user: "cy" }];
  await say("team create", { name: "Owls" }, members[0]);
  await say("team join", { name: "Owls" }, members[1]);
  for (const who of members) await say("contest join", {}, who);
  await at("10:10");
  await store("bo", "10:03");
  await say("contest leave", {}, members[1]);
  await at("10:50");
  const files = (await view("contest export")).files!;
  expect(files.map(({ name }) => name)).toEqual([
    "contest-1-e-x-standings.csv",
    "contest-1-e-x-submissions.csv",
  ]);
  expect(Buffer.from(files[0].bytes).toString()).toContain(
    `1,"Owls","'=1+1, cy (left)","slack:bo, slack:cy",1,3,`,
  );
  expect(linesOf(files[1])[1]).toContain("'=1+1,slack:bo,Owls,A");
});

test("of more than 100,000 submissions the first are exported, packed, and the standings count them all", async () => {
  const { view, at, join, store, database } = await contestEntries();
  await join("bo");
  await at("10:10");
  await store("bo", "10:03", { verdict: "wrong_answer" });
  await database.write(
    (client) => client.change`
      INSERT INTO "Submission" ("requestId", "playerId", "channelId", "contestId", "challengeId", language, source, hints, "arrivedAt", "replyTo", verdict)
      WITH RECURSIVE copy (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copy WHERE n < 100000)
      SELECT n, "playerId", "channelId", "contestId", "challengeId", language, '', 0, "arrivedAt", '', verdict FROM copy, "Submission"`,
  );
  const answer = await view("contest export");
  const [standings, submissions] = answer.files!;
  expect(plain(answer)).toContain("Those are the first of 100001");
  expect(linesOf(standings)[1]).toContain(",100001,");
  expect(submissions.name).toMatch(/\.csv\.gz$/);
  expect(linesOf({ bytes: gunzipSync(submissions.bytes) })).toHaveLength(100_001);
});

test("a long file has one header and every row", async () => {
  const rows = Array.from({ length: 600 }, (_, n) => ({ n }));
  expect(linesOf(await csvFile("a.csv", rows, { n: "n" }))).toEqual(["n", ...rows.map(({ n }) => String(n))]);
});
