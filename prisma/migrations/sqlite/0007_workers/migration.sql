-- CreateTable
CREATE TABLE "Worker" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "languages" JSONB NOT NULL,
    "seenAt" DATETIME NOT NULL
);
