-- CreateEnum
CREATE TYPE "Platform" AS ENUM ('discord', 'slack', 'terminal');

-- CreateEnum
CREATE TYPE "Language" AS ENUM ('go', 'python', 'rust', 'typescript');

-- CreateEnum
CREATE TYPE "DeliveryKind" AS ENUM ('round', 'solve', 'verdict', 'delay', 'podium');

-- CreateTable
CREATE TABLE "Community" (
    "id" SERIAL NOT NULL,
    "platform" "Platform" NOT NULL,
    "externalId" TEXT NOT NULL,
    "zone" TEXT NOT NULL DEFAULT 'UTC',
    "season" TEXT,
    "podiumDueAt" TIMESTAMP(3),

    CONSTRAINT "Community_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Channel" (
    "id" SERIAL NOT NULL,
    "communityId" INTEGER NOT NULL,
    "externalId" TEXT NOT NULL,
    "problem" TEXT,

    CONSTRAINT "Channel_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Player" (
    "id" SERIAL NOT NULL,
    "communityId" INTEGER NOT NULL,
    "externalId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "shares" BOOLEAN NOT NULL DEFAULT true,
    "teamId" INTEGER,

    CONSTRAINT "Player_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Schedule" (
    "id" SERIAL NOT NULL,
    "channelId" INTEGER NOT NULL,
    "platform" "Platform" NOT NULL,
    "minuteOfDay" INTEGER NOT NULL,
    "zone" TEXT NOT NULL,
    "weekdays" JSONB NOT NULL,
    "languages" JSONB NOT NULL,
    "difficulties" JSONB NOT NULL,
    "nextDueAt" TIMESTAMP(3) NOT NULL,
    "paused" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Schedule_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Round" (
    "id" SERIAL NOT NULL,
    "communityId" INTEGER NOT NULL,
    "channelId" INTEGER NOT NULL,
    "challengeId" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "opensAt" TIMESTAMP(3) NOT NULL,
    "closesAt" TIMESTAMP(3),
    "scheduledDay" TEXT,
    "requestId" TEXT,
    "messageId" TEXT,
    "messageKey" TEXT,
    "posted" BOOLEAN NOT NULL DEFAULT false,
    "countedAt" TIMESTAMP(3),

    CONSTRAINT "Round_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Submission" (
    "id" SERIAL NOT NULL,
    "requestId" TEXT NOT NULL,
    "playerId" INTEGER NOT NULL,
    "channelId" INTEGER NOT NULL,
    "roundId" INTEGER,
    "challengeId" TEXT NOT NULL,
    "language" "Language" NOT NULL,
    "source" TEXT NOT NULL,
    "repairNote" TEXT,
    "flattened" BOOLEAN NOT NULL DEFAULT false,
    "fromMessage" BOOLEAN NOT NULL DEFAULT false,
    "hints" INTEGER NOT NULL,
    "arrivedAt" TIMESTAMP(3) NOT NULL,
    "replyTo" TEXT NOT NULL,
    "verdict" TEXT,
    "judgement" JSONB,
    "judgedAt" TIMESTAMP(3),
    "teamId" INTEGER,
    "formerVerdict" TEXT,

    CONSTRAINT "Submission_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "QueueEntry" (
    "submissionId" INTEGER NOT NULL,
    "platform" "Platform" NOT NULL,
    "playerId" INTEGER NOT NULL,
    "turn" INTEGER NOT NULL,
    "dueAt" TIMESTAMP(3) NOT NULL,
    "faults" INTEGER NOT NULL DEFAULT 0,
    "runningFor" INTEGER,
    "startedAt" TIMESTAMP(3),
    "rejudge" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "QueueEntry_pkey" PRIMARY KEY ("submissionId")
);

-- CreateTable
CREATE TABLE "Hint" (
    "playerId" INTEGER NOT NULL,
    "challengeId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "requestId" TEXT NOT NULL,
    "takenAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Hint_pkey" PRIMARY KEY ("playerId","challengeId","number")
);

-- CreateTable
CREATE TABLE "Look" (
    "playerId" INTEGER NOT NULL,
    "challengeId" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "lookedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Look_pkey" PRIMARY KEY ("playerId","challengeId","month")
);

-- CreateTable
CREATE TABLE "Solve" (
    "submissionId" INTEGER NOT NULL,
    "playerId" INTEGER NOT NULL,
    "roundId" INTEGER NOT NULL,
    "day" TEXT NOT NULL,

    CONSTRAINT "Solve_pkey" PRIMARY KEY ("submissionId")
);

-- CreateTable
CREATE TABLE "Award" (
    "submissionId" INTEGER NOT NULL,
    "playerId" INTEGER NOT NULL,
    "challengeId" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "points" INTEGER NOT NULL,

    CONSTRAINT "Award_pkey" PRIMARY KEY ("submissionId")
);

-- CreateTable
CREATE TABLE "Score" (
    "playerId" INTEGER NOT NULL,
    "period" TEXT NOT NULL,
    "communityId" INTEGER NOT NULL,
    "points" INTEGER NOT NULL,
    "solved" INTEGER NOT NULL,

    CONSTRAINT "Score_pkey" PRIMARY KEY ("playerId","period")
);

-- CreateTable
CREATE TABLE "Delivery" (
    "id" SERIAL NOT NULL,
    "platform" "Platform" NOT NULL,
    "kind" "DeliveryKind" NOT NULL,
    "lane" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "roundId" INTEGER,
    "submissionId" INTEGER,
    "channelId" INTEGER,
    "month" TEXT,
    "stale" BOOLEAN NOT NULL DEFAULT false,
    "dueAt" TIMESTAMP(3) NOT NULL,
    "tries" INTEGER NOT NULL DEFAULT 0,
    "firstTriedAt" TIMESTAMP(3),

    CONSTRAINT "Delivery_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Team" (
    "id" SERIAL NOT NULL,
    "communityId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "key" TEXT NOT NULL,

    CONSTRAINT "Team_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Contribution" (
    "playerId" INTEGER NOT NULL,
    "teamId" INTEGER NOT NULL,
    "period" TEXT NOT NULL,
    "points" INTEGER NOT NULL,
    "solved" INTEGER NOT NULL,

    CONSTRAINT "Contribution_pkey" PRIMARY KEY ("playerId","teamId","period")
);

-- CreateTable
CREATE TABLE "HeldCode" (
    "playerId" INTEGER NOT NULL,
    "challengeId" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "requestId" TEXT NOT NULL,
    "arrivedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "HeldCode_pkey" PRIMARY KEY ("playerId")
);

-- CreateTable
CREATE TABLE "Worker" (
    "id" TEXT NOT NULL,
    "languages" JSONB NOT NULL,
    "seenAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Worker_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Community_platform_podiumDueAt_idx" ON "Community"("platform", "podiumDueAt");

-- CreateIndex
CREATE UNIQUE INDEX "Community_platform_externalId_key" ON "Community"("platform", "externalId");

-- CreateIndex
CREATE UNIQUE INDEX "Channel_communityId_externalId_key" ON "Channel"("communityId", "externalId");

-- CreateIndex
CREATE INDEX "Player_teamId_idx" ON "Player"("teamId");

-- CreateIndex
CREATE UNIQUE INDEX "Player_communityId_externalId_key" ON "Player"("communityId", "externalId");

-- CreateIndex
CREATE UNIQUE INDEX "Schedule_channelId_key" ON "Schedule"("channelId");

-- CreateIndex
CREATE INDEX "Schedule_platform_paused_nextDueAt_idx" ON "Schedule"("platform", "paused", "nextDueAt");

-- CreateIndex
CREATE INDEX "Round_communityId_closesAt_idx" ON "Round"("communityId", "closesAt");

-- CreateIndex
CREATE INDEX "Round_communityId_challengeId_opensAt_idx" ON "Round"("communityId", "challengeId", "opensAt");

-- CreateIndex
CREATE INDEX "Round_communityId_day_idx" ON "Round"("communityId", "day");

-- CreateIndex
CREATE INDEX "Round_channelId_id_idx" ON "Round"("channelId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Round_channelId_scheduledDay_key" ON "Round"("channelId", "scheduledDay");

-- CreateIndex
CREATE UNIQUE INDEX "Round_channelId_requestId_key" ON "Round"("channelId", "requestId");

-- CreateIndex
CREATE INDEX "Submission_playerId_challengeId_idx" ON "Submission"("playerId", "challengeId");

-- CreateIndex
CREATE INDEX "Submission_roundId_idx" ON "Submission"("roundId");

-- CreateIndex
CREATE INDEX "Submission_playerId_arrivedAt_idx" ON "Submission"("playerId", "arrivedAt");

-- CreateIndex
CREATE INDEX "Submission_challengeId_verdict_playerId_idx" ON "Submission"("challengeId", "verdict", "playerId");

-- CreateIndex
CREATE INDEX "Submission_teamId_idx" ON "Submission"("teamId");

-- CreateIndex
CREATE UNIQUE INDEX "Submission_playerId_requestId_key" ON "Submission"("playerId", "requestId");

-- CreateIndex
CREATE UNIQUE INDEX "QueueEntry_runningFor_key" ON "QueueEntry"("runningFor");

-- CreateIndex
CREATE INDEX "QueueEntry_rejudge_turn_submissionId_idx" ON "QueueEntry"("rejudge", "turn", "submissionId");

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

-- CreateIndex
CREATE INDEX "Delivery_roundId_idx" ON "Delivery"("roundId");

-- CreateIndex
CREATE UNIQUE INDEX "Team_communityId_key_key" ON "Team"("communityId", "key");

-- CreateIndex
CREATE INDEX "Contribution_teamId_period_idx" ON "Contribution"("teamId", "period");

-- AddForeignKey
ALTER TABLE "Channel" ADD CONSTRAINT "Channel_communityId_fkey" FOREIGN KEY ("communityId") REFERENCES "Community"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Player" ADD CONSTRAINT "Player_communityId_fkey" FOREIGN KEY ("communityId") REFERENCES "Community"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Player" ADD CONSTRAINT "Player_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Schedule" ADD CONSTRAINT "Schedule_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Round" ADD CONSTRAINT "Round_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "QueueEntry" ADD CONSTRAINT "QueueEntry_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Hint" ADD CONSTRAINT "Hint_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Look" ADD CONSTRAINT "Look_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Solve" ADD CONSTRAINT "Solve_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Solve" ADD CONSTRAINT "Solve_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Solve" ADD CONSTRAINT "Solve_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Award" ADD CONSTRAINT "Award_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Award" ADD CONSTRAINT "Award_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Score" ADD CONSTRAINT "Score_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Delivery" ADD CONSTRAINT "Delivery_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Delivery" ADD CONSTRAINT "Delivery_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Delivery" ADD CONSTRAINT "Delivery_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Team" ADD CONSTRAINT "Team_communityId_fkey" FOREIGN KEY ("communityId") REFERENCES "Community"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Contribution" ADD CONSTRAINT "Contribution_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Contribution" ADD CONSTRAINT "Contribution_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HeldCode" ADD CONSTRAINT "HeldCode_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player"("id") ON DELETE CASCADE ON UPDATE CASCADE;
