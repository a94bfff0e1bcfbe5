-- CreateTable
CREATE TABLE "HeldCode" (
    "playerId" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "challengeId" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "requestId" TEXT NOT NULL,
    "arrivedAt" DATETIME NOT NULL,
    CONSTRAINT "HeldCode_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
