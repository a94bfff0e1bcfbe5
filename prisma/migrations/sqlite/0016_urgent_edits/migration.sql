-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_Delivery" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "platform" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "lane" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "roundId" INTEGER,
    "submissionId" INTEGER,
    "runId" INTEGER,
    "channelId" INTEGER,
    "month" TEXT,
    "playerId" INTEGER,
    "subject" TEXT,
    "stale" BOOLEAN NOT NULL DEFAULT false,
    "urgent" BOOLEAN NOT NULL DEFAULT false,
    "dueAt" DATETIME NOT NULL,
    "tries" INTEGER NOT NULL DEFAULT 0,
    "firstTriedAt" DATETIME,
    CONSTRAINT "Delivery_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Delivery_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Delivery_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Delivery_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Delivery_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_Delivery" ("channelId", "dueAt", "firstTriedAt", "id", "key", "kind", "lane", "month", "platform", "playerId", "roundId", "runId", "stale", "subject", "submissionId", "tries") SELECT "channelId", "dueAt", "firstTriedAt", "id", "key", "kind", "lane", "month", "platform", "playerId", "roundId", "runId", "stale", "subject", "submissionId", "tries" FROM "Delivery";
DROP TABLE "Delivery";
ALTER TABLE "new_Delivery" RENAME TO "Delivery";
CREATE INDEX "Delivery_platform_kind_dueAt_idx" ON "Delivery"("platform", "kind", "dueAt");
CREATE INDEX "Delivery_playerId_idx" ON "Delivery"("playerId");
CREATE INDEX "Delivery_subject_idx" ON "Delivery"("subject");
CREATE INDEX "Delivery_roundId_idx" ON "Delivery"("roundId");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;
