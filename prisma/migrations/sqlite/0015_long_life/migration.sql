-- DropIndex
DROP INDEX "Submission_challengeId_verdict_playerId_idx";

-- AlterTable
ALTER TABLE "Submission" ADD COLUMN "droppedAt" DATETIME;

-- CreateTable
CREATE TABLE "Checkpoint" (
    "playerId" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "communityId" INTEGER NOT NULL,
    "day" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    CONSTRAINT "Checkpoint_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateIndex
CREATE INDEX "Checkpoint_communityId_day_idx" ON "Checkpoint"("communityId", "day");

-- CreateIndex
CREATE INDEX "Round_communityId_kind_id_idx" ON "Round"("communityId", "kind", "id");

-- CreateIndex
CREATE INDEX "Submission_challengeId_verdict_playerId_arrivedAt_idx" ON "Submission"("challengeId", "verdict", "playerId", "arrivedAt");

-- CreateIndex
CREATE INDEX "Submission_droppedAt_verdict_arrivedAt_idx" ON "Submission"("droppedAt", "verdict", "arrivedAt");
