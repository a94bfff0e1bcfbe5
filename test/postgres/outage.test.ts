import { expect, onTestFinished, test } from "vitest";
import { startCluster } from "../support/postgres-cluster.js";
import { scratchStore } from "../support/scratch-database.js";

test("reads and writes wait out a crash of the database, whether they are Prisma's queries or plain SQL", async () => {
  const cluster = await startCluster({ durable: true });
  onTestFinished(() => cluster.stop());
  const store = await scratchStore(cluster.url);
  const enter = (userId) =>
    store.members.enter({ platform: "slack", communityId: "T1", channelId: "C1", userId, userName: userId });
  const ada = await enter("ada");
  await cluster.crash();
  const during = Promise.all([enter("ada"), enter("kit"), store.queue.depth(), store.teams.leave(ada)]);
  const [answers] = await Promise.all([during, cluster.start()]);
  expect(answers).toMatchObject([ada, { communityId: ada.communityId }, 0, {}]);
});
