-- CreateTable
CREATE TABLE "Team" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "communityId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    CONSTRAINT "Team_communityId_fkey" FOREIGN KEY ("communityId") REFERENCES "Community" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Contribution" (
    "playerId" INTEGER NOT NULL,
    "teamId" INTEGER NOT NULL,
    "period" TEXT NOT NULL,
    "points" INTEGER NOT NULL,
    "solved" INTEGER NOT NULL,

    PRIMARY KEY ("playerId", "teamId", "period"),
    CONSTRAINT "Contribution_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Contribution_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_Player" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "communityId" INTEGER NOT NULL,
    "externalId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "shares" BOOLEAN NOT NULL DEFAULT true,
    "teamId" INTEGER,
    CONSTRAINT "Player_communityId_fkey" FOREIGN KEY ("communityId") REFERENCES "Community" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Player_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);
INSERT INTO "new_Player" ("communityId", "externalId", "id", "name", "shares") SELECT "communityId", "externalId", "id", "name", "shares" FROM "Player";
DROP TABLE "Player";
ALTER TABLE "new_Player" RENAME TO "Player";
CREATE INDEX "Player_teamId_idx" ON "Player"("teamId");
CREATE UNIQUE INDEX "Player_communityId_externalId_key" ON "Player"("communityId", "externalId");
CREATE TABLE "new_Submission" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "requestId" TEXT NOT NULL,
    "playerId" INTEGER NOT NULL,
    "channelId" INTEGER NOT NULL,
    "roundId" INTEGER,
    "challengeId" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "repairNote" TEXT,
    "hints" INTEGER NOT NULL,
    "arrivedAt" DATETIME NOT NULL,
    "replyTo" TEXT NOT NULL,
    "verdict" TEXT,
    "judgement" JSONB,
    "judgedAt" DATETIME,
    "teamId" INTEGER,
    "formerVerdict" TEXT,
    CONSTRAINT "Submission_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Submission_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Submission_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round" ("id") ON DELETE SET NULL ON UPDATE CASCADE,
    CONSTRAINT "Submission_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);
INSERT INTO "new_Submission" ("arrivedAt", "challengeId", "channelId", "hints", "id", "judgedAt", "judgement", "language", "playerId", "repairNote", "replyTo", "requestId", "roundId", "source", "verdict") SELECT "arrivedAt", "challengeId", "channelId", "hints", "id", "judgedAt", "judgement", "language", "playerId", "repairNote", "replyTo", "requestId", "roundId", "source", "verdict" FROM "Submission";
DROP TABLE "Submission";
ALTER TABLE "new_Submission" RENAME TO "Submission";
CREATE INDEX "Submission_playerId_challengeId_idx" ON "Submission"("playerId", "challengeId");
CREATE INDEX "Submission_roundId_idx" ON "Submission"("roundId");
CREATE INDEX "Submission_challengeId_verdict_playerId_idx" ON "Submission"("challengeId", "verdict", "playerId");
CREATE INDEX "Submission_teamId_idx" ON "Submission"("teamId");
CREATE UNIQUE INDEX "Submission_playerId_requestId_key" ON "Submission"("playerId", "requestId");
CREATE TABLE "new_QueueEntry" (
    "submissionId" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "platform" TEXT NOT NULL,
    "playerId" INTEGER NOT NULL,
    "turn" INTEGER NOT NULL,
    "dueAt" DATETIME NOT NULL,
    "faults" INTEGER NOT NULL DEFAULT 0,
    "runningFor" INTEGER,
    "startedAt" DATETIME,
    "rejudge" BOOLEAN NOT NULL DEFAULT false,
    CONSTRAINT "QueueEntry_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_QueueEntry" ("dueAt", "faults", "platform", "playerId", "runningFor", "startedAt", "submissionId", "turn") SELECT "dueAt", "faults", "platform", "playerId", "runningFor", "startedAt", "submissionId", "turn" FROM "QueueEntry";
DROP TABLE "QueueEntry";
ALTER TABLE "new_QueueEntry" RENAME TO "QueueEntry";
CREATE UNIQUE INDEX "QueueEntry_runningFor_key" ON "QueueEntry"("runningFor");
CREATE INDEX "QueueEntry_rejudge_turn_submissionId_idx" ON "QueueEntry"("rejudge", "turn", "submissionId");
CREATE INDEX "QueueEntry_playerId_idx" ON "QueueEntry"("playerId");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE UNIQUE INDEX "Team_communityId_key_key" ON "Team"("communityId", "key");

-- CreateIndex
CREATE INDEX "Contribution_teamId_period_idx" ON "Contribution"("teamId", "period");
