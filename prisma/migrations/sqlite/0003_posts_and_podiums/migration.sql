-- AlterTable
ALTER TABLE "Community" ADD COLUMN "podiumDueAt" DATETIME;
ALTER TABLE "Community" ADD COLUMN "season" TEXT;

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_Schedule" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "channelId" INTEGER NOT NULL,
    "platform" TEXT NOT NULL,
    "minuteOfDay" INTEGER NOT NULL,
    "zone" TEXT NOT NULL,
    "weekdays" JSONB NOT NULL,
    "languages" JSONB NOT NULL,
    "difficulties" JSONB NOT NULL,
    "nextDueAt" DATETIME NOT NULL,
    "paused" BOOLEAN NOT NULL DEFAULT false,
    CONSTRAINT "Schedule_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_Schedule" ("channelId", "difficulties", "id", "languages", "minuteOfDay", "nextDueAt", "platform", "weekdays", "zone") SELECT "channelId", "difficulties", "id", "languages", "minuteOfDay", "nextDueAt", "platform", "weekdays", "zone" FROM "Schedule";
DROP TABLE "Schedule";
ALTER TABLE "new_Schedule" RENAME TO "Schedule";
CREATE UNIQUE INDEX "Schedule_channelId_key" ON "Schedule"("channelId");
CREATE INDEX "Schedule_platform_paused_nextDueAt_idx" ON "Schedule"("platform", "paused", "nextDueAt");
CREATE TABLE "new_Round" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "communityId" INTEGER NOT NULL,
    "channelId" INTEGER NOT NULL,
    "challengeId" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "opensAt" DATETIME NOT NULL,
    "closesAt" DATETIME,
    "scheduledDay" TEXT,
    "requestId" TEXT,
    "messageId" TEXT,
    "messageKey" TEXT,
    "posted" BOOLEAN NOT NULL DEFAULT false,
    "countedAt" DATETIME,
    CONSTRAINT "Round_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_Round" ("challengeId", "channelId", "closesAt", "communityId", "day", "id", "messageId", "opensAt", "requestId", "scheduledDay") SELECT "challengeId", "channelId", "closesAt", "communityId", "day", "id", "messageId", "opensAt", "requestId", "scheduledDay" FROM "Round";
DROP TABLE "Round";
ALTER TABLE "new_Round" RENAME TO "Round";
CREATE INDEX "Round_communityId_closesAt_idx" ON "Round"("communityId", "closesAt");
CREATE INDEX "Round_communityId_challengeId_opensAt_idx" ON "Round"("communityId", "challengeId", "opensAt");
CREATE INDEX "Round_communityId_day_idx" ON "Round"("communityId", "day");
CREATE INDEX "Round_channelId_id_idx" ON "Round"("channelId", "id");
CREATE UNIQUE INDEX "Round_channelId_scheduledDay_key" ON "Round"("channelId", "scheduledDay");
CREATE UNIQUE INDEX "Round_channelId_requestId_key" ON "Round"("channelId", "requestId");
CREATE TABLE "new_Delivery" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "platform" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "lane" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "roundId" INTEGER,
    "submissionId" INTEGER,
    "channelId" INTEGER,
    "month" TEXT,
    "stale" BOOLEAN NOT NULL DEFAULT false,
    "dueAt" DATETIME NOT NULL,
    "tries" INTEGER NOT NULL DEFAULT 0,
    "firstTriedAt" DATETIME,
    CONSTRAINT "Delivery_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Delivery_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Delivery_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_Delivery" ("dueAt", "firstTriedAt", "id", "key", "kind", "lane", "platform", "roundId", "submissionId", "tries") SELECT "dueAt", "firstTriedAt", "id", "key", "kind", "lane", "platform", "roundId", "submissionId", "tries" FROM "Delivery";
DROP TABLE "Delivery";
ALTER TABLE "new_Delivery" RENAME TO "Delivery";
CREATE INDEX "Delivery_platform_kind_dueAt_idx" ON "Delivery"("platform", "kind", "dueAt");
CREATE INDEX "Delivery_roundId_idx" ON "Delivery"("roundId");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE INDEX "Community_platform_podiumDueAt_idx" ON "Community"("platform", "podiumDueAt");
