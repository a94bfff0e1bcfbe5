-- DropIndex
DROP INDEX "Contribution_teamId_period_idx";

-- CreateIndex
CREATE INDEX "Contribution_teamId_period_points_idx" ON "Contribution"("teamId", "period", "points" DESC);
