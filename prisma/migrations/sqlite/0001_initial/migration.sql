-- CreateTable
CREATE TABLE "Community" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "platform" TEXT NOT NULL,
    "externalId" TEXT NOT NULL,
    "zone" TEXT NOT NULL DEFAULT 'UTC'
);

-- CreateTable
CREATE TABLE "Channel" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "communityId" INTEGER NOT NULL,
    "externalId" TEXT NOT NULL,
    "problem" TEXT,
    CONSTRAINT "Channel_communityId_fkey" FOREIGN KEY ("communityId") REFERENCES "Community" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Player" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "communityId" INTEGER NOT NULL,
    "externalId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    CONSTRAINT "Player_communityId_fkey" FOREIGN KEY ("communityId") REFERENCES "Community" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Schedule" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "channelId" INTEGER NOT NULL,
    "platform" TEXT NOT NULL,
    "minuteOfDay" INTEGER NOT NULL,
    "zone" TEXT NOT NULL,
    "weekdays" JSONB NOT NULL,
    "languages" JSONB NOT NULL,
    "difficulties" JSONB NOT NULL,
    "nextDueAt" DATETIME NOT NULL,
    CONSTRAINT "Schedule_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Round" (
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
    CONSTRAINT "Round_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Submission" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "requestId" TEXT NOT NULL,
    "playerId" INTEGER NOT NULL,
    "channelId" INTEGER NOT NULL,
    "roundId" INTEGER,
    "challengeId" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "hints" INTEGER NOT NULL,
    "arrivedAt" DATETIME NOT NULL,
    "replyTo" TEXT NOT NULL,
    "verdict" TEXT,
    "judgement" JSONB,
    "judgedAt" DATETIME,
    CONSTRAINT "Submission_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Submission_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Submission_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "QueueEntry" (
    "submissionId" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "platform" TEXT NOT NULL,
    "playerId" INTEGER NOT NULL,
    "turn" INTEGER NOT NULL,
    "dueAt" DATETIME NOT NULL,
    "faults" INTEGER NOT NULL DEFAULT 0,
    "runningFor" INTEGER,
    "startedAt" DATETIME,
    CONSTRAINT "QueueEntry_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Hint" (
    "playerId" INTEGER NOT NULL,
    "challengeId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "requestId" TEXT NOT NULL,
    "takenAt" DATETIME NOT NULL,

    PRIMARY KEY ("playerId", "challengeId", "number"),
    CONSTRAINT "Hint_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Solve" (
    "submissionId" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "playerId" INTEGER NOT NULL,
    "roundId" INTEGER NOT NULL,
    "day" TEXT NOT NULL,
    CONSTRAINT "Solve_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Solve_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Solve_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Award" (
    "submissionId" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "playerId" INTEGER NOT NULL,
    "challengeId" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "points" INTEGER NOT NULL,
    CONSTRAINT "Award_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Award_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Score" (
    "playerId" INTEGER NOT NULL,
    "period" TEXT NOT NULL,
    "communityId" INTEGER NOT NULL,
    "points" INTEGER NOT NULL,
    "solved" INTEGER NOT NULL,

    PRIMARY KEY ("playerId", "period"),
    CONSTRAINT "Score_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Delivery" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "platform" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "lane" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "roundId" INTEGER,
    "submissionId" INTEGER,
    "dueAt" DATETIME NOT NULL,
    "tries" INTEGER NOT NULL DEFAULT 0,
    "firstTriedAt" DATETIME,
    CONSTRAINT "Delivery_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Delivery_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateIndex
CREATE UNIQUE INDEX "Community_platform_externalId_key" ON "Community"("platform", "externalId");

-- CreateIndex
CREATE UNIQUE INDEX "Channel_communityId_externalId_key" ON "Channel"("communityId", "externalId");

-- CreateIndex
CREATE UNIQUE INDEX "Player_communityId_externalId_key" ON "Player"("communityId", "externalId");

-- CreateIndex
CREATE UNIQUE INDEX "Schedule_channelId_key" ON "Schedule"("channelId");

-- CreateIndex
CREATE INDEX "Schedule_platform_nextDueAt_idx" ON "Schedule"("platform", "nextDueAt");

-- CreateIndex
CREATE INDEX "Round_communityId_closesAt_idx" ON "Round"("communityId", "closesAt");

-- CreateIndex
CREATE INDEX "Round_communityId_challengeId_opensAt_idx" ON "Round"("communityId", "challengeId", "opensAt");

-- CreateIndex
CREATE INDEX "Round_communityId_day_idx" ON "Round"("communityId", "day");

-- CreateIndex
CREATE UNIQUE INDEX "Round_channelId_scheduledDay_key" ON "Round"("channelId", "scheduledDay");

-- CreateIndex
CREATE UNIQUE INDEX "Round_channelId_requestId_key" ON "Round"("channelId", "requestId");

-- CreateIndex
CREATE INDEX "Submission_playerId_challengeId_idx" ON "Submission"("playerId", "challengeId");

-- CreateIndex
CREATE INDEX "Submission_roundId_idx" ON "Submission"("roundId");

-- CreateIndex
CREATE UNIQUE INDEX "Submission_playerId_requestId_key" ON "Submission"("playerId", "requestId");

-- CreateIndex
CREATE UNIQUE INDEX "QueueEntry_runningFor_key" ON "QueueEntry"("runningFor");

-- CreateIndex
CREATE INDEX "QueueEntry_turn_submissionId_idx" ON "QueueEntry"("turn", "submissionId");

-- CreateIndex
CREATE INDEX "QueueEntry_playerId_idx" ON "QueueEntry"("playerId");

-- CreateIndex
CREATE INDEX "Solve_playerId_day_idx" ON "Solve"("playerId", "day");

-- CreateIndex
CREATE UNIQUE INDEX "Solve_roundId_playerId_key" ON "Solve"("roundId", "playerId");

-- CreateIndex
CREATE UNIQUE INDEX "Award_playerId_challengeId_month_key" ON "Award"("playerId", "challengeId", "month");

-- CreateIndex
CREATE INDEX "Score_communityId_period_points_playerId_idx" ON "Score"("communityId", "period", "points" DESC, "playerId");

-- CreateIndex
CREATE INDEX "Delivery_platform_kind_dueAt_idx" ON "Delivery"("platform", "kind", "dueAt");
