-- AlterTable
ALTER TABLE "Submission" ADD COLUMN "repairNote" TEXT;

-- CreateTable
CREATE TABLE "Look" (
    "playerId" INTEGER NOT NULL,
    "challengeId" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "lookedAt" DATETIME NOT NULL,

    PRIMARY KEY ("playerId", "challengeId", "month"),
    CONSTRAINT "Look_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE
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
    CONSTRAINT "Player_communityId_fkey" FOREIGN KEY ("communityId") REFERENCES "Community" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_Player" ("communityId", "externalId", "id", "name") SELECT "communityId", "externalId", "id", "name" FROM "Player";
DROP TABLE "Player";
ALTER TABLE "new_Player" RENAME TO "Player";
CREATE UNIQUE INDEX "Player_communityId_externalId_key" ON "Player"("communityId", "externalId");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE INDEX "Submission_challengeId_verdict_playerId_idx" ON "Submission"("challengeId", "verdict", "playerId");
