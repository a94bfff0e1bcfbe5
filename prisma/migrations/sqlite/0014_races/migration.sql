-- CreateTable
CREATE TABLE "Duel" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "communityId" INTEGER NOT NULL,
    "channelId" INTEGER NOT NULL,
    "platform" TEXT NOT NULL,
    "requestId" TEXT NOT NULL,
    "open" BOOLEAN NOT NULL DEFAULT false,
    "difficulty" TEXT,
    "inviteeId" TEXT,
    "inviteeName" TEXT,
    "challengeId" TEXT,
    "startsAt" DATETIME,
    "endsAt" DATETIME NOT NULL,
    "aliveAt" DATETIME,
    "endedAt" DATETIME,
    "outcome" TEXT,
    "sealed" BOOLEAN NOT NULL DEFAULT false,
    CONSTRAINT "Duel_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Duellist" (
    "duelId" INTEGER NOT NULL,
    "playerId" INTEGER NOT NULL,
    "seat" INTEGER NOT NULL DEFAULT 0,
    "busy" INTEGER,
    "resignedAt" DATETIME,
    "rank" INTEGER,
    "result" TEXT,
    "muChange" REAL NOT NULL DEFAULT 0,
    "sigmaChange" REAL NOT NULL DEFAULT 0,

    PRIMARY KEY ("duelId", "playerId"),
    CONSTRAINT "Duellist_duelId_fkey" FOREIGN KEY ("duelId") REFERENCES "Duel" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Duellist_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Contest" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "communityId" INTEGER NOT NULL,
    "channelId" INTEGER NOT NULL,
    "platform" TEXT NOT NULL,
    "requestId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "challengeIds" TEXT NOT NULL,
    "teams" BOOLEAN NOT NULL,
    "startsAt" DATETIME NOT NULL,
    "endsAt" DATETIME NOT NULL,
    "cancelledAt" DATETIME,
    "finalAt" DATETIME,
    CONSTRAINT "Contest_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Contestant" (
    "contestId" INTEGER NOT NULL,
    "playerId" INTEGER NOT NULL,
    "teamId" INTEGER,
    "withdrawn" BOOLEAN NOT NULL DEFAULT false,

    PRIMARY KEY ("contestId", "playerId"),
    CONSTRAINT "Contestant_contestId_fkey" FOREIGN KEY ("contestId") REFERENCES "Contest" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Contestant_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Contestant_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "RaceMessage" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "channelId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "messageId" TEXT,
    "key" TEXT NOT NULL,
    "drawnAt" DATETIME NOT NULL,
    CONSTRAINT "RaceMessage_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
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
    "flattened" BOOLEAN NOT NULL DEFAULT false,
    "fromMessage" BOOLEAN NOT NULL DEFAULT false,
    "hints" INTEGER NOT NULL,
    "arrivedAt" DATETIME NOT NULL,
    "replyTo" TEXT NOT NULL,
    "verdict" TEXT,
    "judgement" JSONB,
    "judgedAt" DATETIME,
    "teamId" INTEGER,
    "formerVerdict" TEXT,
    "replyExpiresAt" DATETIME,
    "bytes" INTEGER NOT NULL DEFAULT 0,
    "duelId" INTEGER,
    "contestId" INTEGER,
    "guest" BOOLEAN NOT NULL DEFAULT false,
    CONSTRAINT "Submission_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Submission_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Submission_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round" ("id") ON DELETE SET NULL ON UPDATE CASCADE,
    CONSTRAINT "Submission_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE SET NULL ON UPDATE CASCADE,
    CONSTRAINT "Submission_duelId_fkey" FOREIGN KEY ("duelId") REFERENCES "Duel" ("id") ON DELETE SET NULL ON UPDATE CASCADE,
    CONSTRAINT "Submission_contestId_fkey" FOREIGN KEY ("contestId") REFERENCES "Contest" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);
INSERT INTO "new_Submission" ("arrivedAt", "bytes", "challengeId", "channelId", "flattened", "formerVerdict", "fromMessage", "hints", "id", "judgedAt", "judgement", "language", "playerId", "repairNote", "replyExpiresAt", "replyTo", "requestId", "roundId", "source", "teamId", "verdict") SELECT "arrivedAt", "bytes", "challengeId", "channelId", "flattened", "formerVerdict", "fromMessage", "hints", "id", "judgedAt", "judgement", "language", "playerId", "repairNote", "replyExpiresAt", "replyTo", "requestId", "roundId", "source", "teamId", "verdict" FROM "Submission";
DROP TABLE "Submission";
ALTER TABLE "new_Submission" RENAME TO "Submission";
CREATE INDEX "Submission_playerId_challengeId_idx" ON "Submission"("playerId", "challengeId");
CREATE INDEX "Submission_roundId_idx" ON "Submission"("roundId");
CREATE INDEX "Submission_playerId_arrivedAt_idx" ON "Submission"("playerId", "arrivedAt");
CREATE INDEX "Submission_challengeId_verdict_playerId_idx" ON "Submission"("challengeId", "verdict", "playerId");
CREATE INDEX "Submission_replyExpiresAt_idx" ON "Submission"("replyExpiresAt");
CREATE INDEX "Submission_teamId_idx" ON "Submission"("teamId");
CREATE INDEX "Submission_duelId_idx" ON "Submission"("duelId");
CREATE INDEX "Submission_contestId_idx" ON "Submission"("contestId");
CREATE UNIQUE INDEX "Submission_playerId_requestId_key" ON "Submission"("playerId", "requestId");
CREATE TABLE "new_HeldCode" (
    "playerId" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "challengeId" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "requestId" TEXT NOT NULL,
    "arrivedAt" DATETIME NOT NULL,
    "hints" INTEGER,
    "roundId" INTEGER,
    "teamId" INTEGER,
    "repairNote" TEXT,
    "flattened" BOOLEAN NOT NULL DEFAULT false,
    "fromMessage" BOOLEAN NOT NULL DEFAULT false,
    "duelId" INTEGER,
    "contestId" INTEGER,
    "guest" BOOLEAN NOT NULL DEFAULT false,
    "language" TEXT,
    CONSTRAINT "HeldCode_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "HeldCode_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);
INSERT INTO "new_HeldCode" ("arrivedAt", "challengeId", "code", "flattened", "fromMessage", "hints", "playerId", "repairNote", "requestId", "roundId", "teamId") SELECT "arrivedAt", "challengeId", "code", "flattened", "fromMessage", "hints", "playerId", "repairNote", "requestId", "roundId", "teamId" FROM "HeldCode";
DROP TABLE "HeldCode";
ALTER TABLE "new_HeldCode" RENAME TO "HeldCode";
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE INDEX "Duel_communityId_endedAt_idx" ON "Duel"("communityId", "endedAt");

-- CreateIndex
CREATE INDEX "Duel_communityId_endsAt_idx" ON "Duel"("communityId", "endsAt");

-- CreateIndex
CREATE INDEX "Duel_platform_endedAt_idx" ON "Duel"("platform", "endedAt");

-- CreateIndex
CREATE UNIQUE INDEX "Duel_channelId_requestId_key" ON "Duel"("channelId", "requestId");

-- CreateIndex
CREATE UNIQUE INDEX "Duellist_busy_key" ON "Duellist"("busy");

-- CreateIndex
CREATE INDEX "Duellist_playerId_idx" ON "Duellist"("playerId");

-- CreateIndex
CREATE INDEX "Contest_communityId_endsAt_idx" ON "Contest"("communityId", "endsAt");

-- CreateIndex
CREATE UNIQUE INDEX "Contest_channelId_requestId_key" ON "Contest"("channelId", "requestId");

-- CreateIndex
CREATE INDEX "Contestant_playerId_idx" ON "Contestant"("playerId");

-- CreateIndex
CREATE INDEX "Contestant_teamId_idx" ON "Contestant"("teamId");

-- CreateIndex
CREATE UNIQUE INDEX "RaceMessage_name_key" ON "RaceMessage"("name");
