-- CreateEnum
CREATE TYPE "TokenKind" AS ENUM ('session', 'api', 'setting');

-- DropIndex
DROP INDEX "Problem_courseId_idx";

-- AlterTable
ALTER TABLE "Membership" ADD COLUMN     "passwordId" UUID;

-- AlterTable
ALTER TABLE "Problem" ADD COLUMN     "archivedAt" TIMESTAMPTZ(3),
ADD COLUMN     "difficulty" INTEGER,
ADD COLUMN     "path" TEXT,
ADD COLUMN     "tags" TEXT[],
ADD COLUMN     "title" TEXT NOT NULL,
ADD COLUMN     "topic" TEXT,
ADD COLUMN     "words" TEXT NOT NULL;

-- AlterTable
ALTER TABLE "ProblemVersion" ADD COLUMN     "authorId" UUID;

-- AlterTable
ALTER TABLE "Token" ADD COLUMN     "courseId" UUID,
ADD COLUMN     "kind" "TokenKind" NOT NULL DEFAULT 'api',
ADD COLUMN     "name" TEXT,
ADD COLUMN     "passwordId" UUID;

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "canCreateCourses" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "locale" TEXT,
ADD COLUMN     "passwordSalt" UUID NOT NULL DEFAULT gen_random_uuid();

-- CreateTable
CREATE TABLE "Password" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "hash" TEXT NOT NULL,
    "verified" BOOLEAN NOT NULL,

    CONSTRAINT "Password_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Link" (
    "hash" TEXT NOT NULL,
    "userId" UUID,
    "courseId" UUID,
    "issuedById" UUID,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Link_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "RateLimit" (
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "resetsAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RateLimit_pkey" PRIMARY KEY ("key")
);

-- CreateIndex
CREATE UNIQUE INDEX "Password_userId_hash_key" ON "Password"("userId", "hash");

-- CreateIndex
CREATE INDEX "Link_userId_idx" ON "Link"("userId");

-- CreateIndex
CREATE INDEX "Link_issuedById_idx" ON "Link"("issuedById");

-- CreateIndex
CREATE INDEX "Membership_passwordId_idx" ON "Membership"("passwordId");

-- CreateIndex
CREATE UNIQUE INDEX "Problem_courseId_path_key" ON "Problem"("courseId", "path");

-- CreateIndex
CREATE INDEX "ProblemVersion_authorId_idx" ON "ProblemVersion"("authorId");

-- CreateIndex
CREATE INDEX "Token_passwordId_idx" ON "Token"("passwordId");

-- CreateIndex
CREATE INDEX "Token_expiresAt_idx" ON "Token"("expiresAt");

-- AddForeignKey
ALTER TABLE "Password" ADD CONSTRAINT "Password_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Token" ADD CONSTRAINT "Token_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "Course"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Token" ADD CONSTRAINT "Token_passwordId_fkey" FOREIGN KEY ("passwordId") REFERENCES "Password"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Link" ADD CONSTRAINT "Link_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Link" ADD CONSTRAINT "Link_issuedById_fkey" FOREIGN KEY ("issuedById") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Link" ADD CONSTRAINT "Link_courseId_userId_fkey" FOREIGN KEY ("courseId", "userId") REFERENCES "Membership"("courseId", "userId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_passwordId_fkey" FOREIGN KEY ("passwordId") REFERENCES "Password"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ProblemVersion" ADD CONSTRAINT "ProblemVersion_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
