-- AlterEnum
-- This migration adds more than one value to an enum.
-- With PostgreSQL versions 11 and earlier, this is not possible
-- in a single migration. This can be worked around by creating
-- multiple migrations, each migration adding only one value to
-- the enum.


ALTER TYPE "DeliveryKind" ADD VALUE 'duel';
ALTER TYPE "DeliveryKind" ADD VALUE 'contest';

-- AlterTable
ALTER TABLE "Submission" ADD COLUMN     "contestId" INTEGER,
ADD COLUMN     "duelId" INTEGER,
ADD COLUMN     "guest" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "HeldCode" ADD COLUMN     "contestId" INTEGER,
ADD COLUMN     "duelId" INTEGER,
ADD COLUMN     "guest" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "language" TEXT;

-- CreateTable
CREATE TABLE "Duel" (
    "id" SERIAL NOT NULL,
    "communityId" INTEGER NOT NULL,
    "channelId" INTEGER NOT NULL,
    "platform" "Platform" NOT NULL,
    "requestId" TEXT NOT NULL,
    "open" BOOLEAN NOT NULL DEFAULT false,
    "difficulty" TEXT,
    "inviteeId" TEXT,
    "inviteeName" TEXT,
    "challengeId" TEXT,
    "startsAt" TIMESTAMP(3),
    "endsAt" TIMESTAMP(3) NOT NULL,
    "aliveAt" TIMESTAMP(3),
    "endedAt" TIMESTAMP(3),
    "outcome" TEXT,
    "sealed" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Duel_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Duellist" (
    "duelId" INTEGER NOT NULL,
    "playerId" INTEGER NOT NULL,
    "seat" INTEGER NOT NULL DEFAULT 0,
    "busy" INTEGER,
    "resignedAt" TIMESTAMP(3),
    "rank" INTEGER,
    "result" TEXT,
    "muChange" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "sigmaChange" DOUBLE PRECISION NOT NULL DEFAULT 0,

    CONSTRAINT "Duellist_pkey" PRIMARY KEY ("duelId","playerId")
);

-- CreateTable
CREATE TABLE "Contest" (
    "id" SERIAL NOT NULL,
    "communityId" INTEGER NOT NULL,
    "channelId" INTEGER NOT NULL,
    "platform" "Platform" NOT NULL,
    "requestId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "challengeIds" TEXT NOT NULL,
    "teams" BOOLEAN NOT NULL,
    "startsAt" TIMESTAMP(3) NOT NULL,
    "endsAt" TIMESTAMP(3) NOT NULL,
    "cancelledAt" TIMESTAMP(3),
    "finalAt" TIMESTAMP(3),

    CONSTRAINT "Contest_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Contestant" (
    "contestId" INTEGER NOT NULL,
    "playerId" INTEGER NOT NULL,
    "teamId" INTEGER,
    "withdrawn" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Contestant_pkey" PRIMARY KEY ("contestId","playerId")
);

-- CreateTable
CREATE TABLE "RaceMessage" (
    "id" SERIAL NOT NULL,
    "channelId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "messageId" TEXT,
    "key" TEXT NOT NULL,
    "drawnAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "RaceMessage_pkey" PRIMARY KEY ("id")
);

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

-- CreateIndex
CREATE INDEX "Submission_duelId_idx" ON "Submission"("duelId");

-- CreateIndex
CREATE INDEX "Submission_contestId_idx" ON "Submission"("contestId");

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_duelId_fkey" FOREIGN KEY ("duelId") REFERENCES "Duel"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_contestId_fkey" FOREIGN KEY ("contestId") REFERENCES "Contest"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Duel" ADD CONSTRAINT "Duel_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Duellist" ADD CONSTRAINT "Duellist_duelId_fkey" FOREIGN KEY ("duelId") REFERENCES "Duel"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Duellist" ADD CONSTRAINT "Duellist_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Contest" ADD CONSTRAINT "Contest_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Contestant" ADD CONSTRAINT "Contestant_contestId_fkey" FOREIGN KEY ("contestId") REFERENCES "Contest"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Contestant" ADD CONSTRAINT "Contestant_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Contestant" ADD CONSTRAINT "Contestant_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RaceMessage" ADD CONSTRAINT "RaceMessage_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel"("id") ON DELETE CASCADE ON UPDATE CASCADE;
