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
    CONSTRAINT "Submission_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Submission_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Submission_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round" ("id") ON DELETE SET NULL ON UPDATE CASCADE,
    CONSTRAINT "Submission_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);
INSERT INTO "new_Submission" ("arrivedAt", "challengeId", "channelId", "formerVerdict", "hints", "id", "judgedAt", "judgement", "language", "playerId", "repairNote", "replyTo", "requestId", "roundId", "source", "teamId", "verdict") SELECT "arrivedAt", "challengeId", "channelId", "formerVerdict", "hints", "id", "judgedAt", "judgement", "language", "playerId", "repairNote", "replyTo", "requestId", "roundId", "source", "teamId", "verdict" FROM "Submission";
DROP TABLE "Submission";
ALTER TABLE "new_Submission" RENAME TO "Submission";
CREATE INDEX "Submission_playerId_challengeId_idx" ON "Submission"("playerId", "challengeId");
CREATE INDEX "Submission_roundId_idx" ON "Submission"("roundId");
CREATE INDEX "Submission_playerId_arrivedAt_idx" ON "Submission"("playerId", "arrivedAt");
CREATE INDEX "Submission_challengeId_verdict_playerId_idx" ON "Submission"("challengeId", "verdict", "playerId");
CREATE INDEX "Submission_teamId_idx" ON "Submission"("teamId");
CREATE UNIQUE INDEX "Submission_playerId_requestId_key" ON "Submission"("playerId", "requestId");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;
