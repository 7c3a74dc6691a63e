-- CreateEnum
CREATE TYPE "AssignmentMode" AS ENUM ('homework', 'practice', 'exam');

-- CreateEnum
CREATE TYPE "KeptAttempt" AS ENUM ('best', 'last');

-- CreateEnum
CREATE TYPE "ChoiceScoring" AS ENUM ('first', 'corrected', 'any');

-- CreateEnum
CREATE TYPE "HintRelease" AS ENUM ('never', 'afterAttempt', 'always');

-- CreateEnum
CREATE TYPE "SolutionRelease" AS ENUM ('never', 'afterRelease', 'afterClose', 'whenFinished', 'always');

-- CreateEnum
CREATE TYPE "GradeCause" AS ENUM ('submission', 'close', 'release', 'extension', 'settings', 'regrade', 'override');

-- CreateEnum
CREATE TYPE "RegradeState" AS ENUM ('previewing', 'previewed', 'applying', 'applied');

-- DropForeignKey
ALTER TABLE "ItemProblem" DROP CONSTRAINT "ItemProblem_problemVersionId_fkey";

-- DropForeignKey
ALTER TABLE "Variant" DROP CONSTRAINT "Variant_problemVersionId_fkey";

-- AlterTable
ALTER TABLE "Assignment" ADD COLUMN     "attemptPenalty" DOUBLE PRECISION NOT NULL DEFAULT 0,
ADD COLUMN     "carriedCredit" DOUBLE PRECISION,
ADD COLUMN     "choiceScoring" "ChoiceScoring" NOT NULL DEFAULT 'first',
ADD COLUMN     "closeAnnouncedAt" TIMESTAMPTZ(3),
ADD COLUMN     "hints" "HintRelease" NOT NULL DEFAULT 'afterAttempt',
ADD COLUMN     "keep" "KeptAttempt" NOT NULL DEFAULT 'best',
ADD COLUMN     "latePenalty" DOUBLE PRECISION NOT NULL DEFAULT 0,
ADD COLUMN     "latePenaltyPerDay" DOUBLE PRECISION NOT NULL DEFAULT 0,
ADD COLUMN     "maxAttempts" INTEGER,
ADD COLUMN     "mode" "AssignmentMode" NOT NULL DEFAULT 'homework',
ADD COLUMN     "releasedAt" TIMESTAMPTZ(3),
ADD COLUMN     "revision" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "rulesChanged" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "solutions" "SolutionRelease" NOT NULL DEFAULT 'afterClose',
ADD COLUMN     "timeLimitMinutes" INTEGER;

-- AlterTable
ALTER TABLE "Item" ADD COLUMN     "pool" INTEGER NOT NULL,
ADD COLUMN     "revision" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "Participation" ADD COLUMN     "extendedDueAt" TIMESTAMPTZ(3),
ADD COLUMN     "extraAttempts" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "extraMinutes" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "isDealt" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "isFinal" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "isTrial" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "overrides" JSONB NOT NULL DEFAULT '{}',
ADD COLUMN     "points" DOUBLE PRECISION NOT NULL DEFAULT 0,
ADD COLUMN     "restedAt" DOUBLE PRECISION NOT NULL DEFAULT 0,
ADD COLUMN     "reviewAt" TIMESTAMPTZ(3),
ADD COLUMN     "revision" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "startedAt" TIMESTAMPTZ(3),
ADD COLUMN     "tallies" JSONB NOT NULL DEFAULT '{}';

-- AlterTable
ALTER TABLE "Variant" ADD COLUMN     "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
ADD COLUMN     "drawing" JSON NOT NULL,
ADD COLUMN     "fingerprint" TEXT NOT NULL,
ADD COLUMN     "isReplaced" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "round" INTEGER NOT NULL DEFAULT 1;

-- CreateTable
CREATE TABLE "VariantFailure" (
    "participationId" UUID NOT NULL,
    "itemId" UUID NOT NULL,
    "reason" TEXT NOT NULL,

    CONSTRAINT "VariantFailure_pkey" PRIMARY KEY ("participationId","itemId")
);

-- CreateTable
CREATE TABLE "Draft" (
    "variantId" UUID NOT NULL,
    "typed" JSONB NOT NULL,
    "readable" JSONB NOT NULL,
    "locale" TEXT NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Draft_pkey" PRIMARY KEY ("variantId")
);

-- CreateTable
CREATE TABLE "Submission" (
    "id" UUID NOT NULL,
    "variantId" UUID NOT NULL,
    "attempt" INTEGER NOT NULL,
    "idempotencyKey" TEXT,
    "typed" JSON NOT NULL,
    "locale" TEXT NOT NULL,
    "isAutomatic" BOOLEAN NOT NULL DEFAULT false,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "marks" JSON NOT NULL,

    CONSTRAINT "Submission_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "GradeChange" (
    "id" UUID NOT NULL,
    "participationId" UUID NOT NULL,
    "cause" "GradeCause" NOT NULL,
    "before" DOUBLE PRECISION NOT NULL,
    "after" DOUBLE PRECISION NOT NULL,
    "actorId" UUID,
    "reason" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "GradeChange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "OutboxEvent" (
    "id" BIGSERIAL NOT NULL,
    "type" TEXT NOT NULL,
    "courseId" UUID NOT NULL,
    "assignmentId" UUID NOT NULL,
    "userId" UUID,
    "data" JSON NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "OutboxEvent_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Regrade" (
    "id" UUID NOT NULL,
    "assignmentId" UUID NOT NULL,
    "state" "RegradeState" NOT NULL DEFAULT 'previewing',
    "assignmentRevision" INTEGER NOT NULL,
    "problemVersionIds" UUID[],
    "neverLower" BOOLEAN NOT NULL DEFAULT false,
    "actorId" UUID,
    "reason" TEXT,
    "total" INTEGER NOT NULL,
    "done" INTEGER NOT NULL DEFAULT 0,
    "cursor" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Regrade_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RegradeEffect" (
    "regradeId" UUID NOT NULL,
    "participationId" UUID NOT NULL,
    "before" DOUBLE PRECISION NOT NULL,
    "after" DOUBLE PRECISION NOT NULL,
    "afterNeverLower" DOUBLE PRECISION NOT NULL,
    "failure" TEXT,

    CONSTRAINT "RegradeEffect_pkey" PRIMARY KEY ("regradeId","participationId")
);

-- CreateTable
CREATE TABLE "FormerDrawing" (
    "variantId" UUID NOT NULL,
    "regradeId" UUID NOT NULL,
    "problemVersionId" UUID NOT NULL,
    "drawing" JSON NOT NULL,

    CONSTRAINT "FormerDrawing_pkey" PRIMARY KEY ("variantId","regradeId")
);

-- CreateTable
CREATE TABLE "FormerMarks" (
    "submissionId" UUID NOT NULL,
    "regradeId" UUID NOT NULL,
    "marks" JSON NOT NULL,

    CONSTRAINT "FormerMarks_pkey" PRIMARY KEY ("submissionId","regradeId")
);

-- CreateIndex
CREATE INDEX "VariantFailure_itemId_idx" ON "VariantFailure"("itemId");

-- CreateIndex
CREATE UNIQUE INDEX "Submission_variantId_attempt_key" ON "Submission"("variantId", "attempt");

-- CreateIndex
CREATE UNIQUE INDEX "Submission_variantId_idempotencyKey_key" ON "Submission"("variantId", "idempotencyKey");

-- CreateIndex
CREATE INDEX "GradeChange_participationId_idx" ON "GradeChange"("participationId");

-- CreateIndex
CREATE INDEX "Regrade_assignmentId_idx" ON "Regrade"("assignmentId");

-- CreateIndex
CREATE INDEX "Regrade_state_idx" ON "Regrade"("state");

-- CreateIndex
CREATE INDEX "RegradeEffect_participationId_idx" ON "RegradeEffect"("participationId");

-- CreateIndex
CREATE INDEX "ItemProblem_problemVersionId_idx" ON "ItemProblem"("problemVersionId");

-- CreateIndex
CREATE INDEX "Participation_assignmentId_id_idx" ON "Participation"("assignmentId", "id");

-- CreateIndex
CREATE INDEX "Participation_isDealt_assignmentId_idx" ON "Participation"("isDealt", "assignmentId");

-- CreateIndex
CREATE INDEX "Participation_reviewAt_idx" ON "Participation"("reviewAt");

-- CreateIndex
CREATE INDEX "Variant_itemId_idx" ON "Variant"("itemId");

-- CreateIndex
CREATE INDEX "Variant_problemVersionId_idx" ON "Variant"("problemVersionId");

-- CreateIndex
CREATE UNIQUE INDEX "Variant_participationId_itemId_round_key" ON "Variant"("participationId", "itemId", "round");

-- AddForeignKey
ALTER TABLE "ItemProblem" ADD CONSTRAINT "ItemProblem_problemVersionId_fkey" FOREIGN KEY ("problemVersionId") REFERENCES "ProblemVersion"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Variant" ADD CONSTRAINT "Variant_problemVersionId_fkey" FOREIGN KEY ("problemVersionId") REFERENCES "ProblemVersion"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VariantFailure" ADD CONSTRAINT "VariantFailure_participationId_fkey" FOREIGN KEY ("participationId") REFERENCES "Participation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VariantFailure" ADD CONSTRAINT "VariantFailure_itemId_fkey" FOREIGN KEY ("itemId") REFERENCES "Item"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Draft" ADD CONSTRAINT "Draft_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "Variant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "Variant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GradeChange" ADD CONSTRAINT "GradeChange_participationId_fkey" FOREIGN KEY ("participationId") REFERENCES "Participation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Regrade" ADD CONSTRAINT "Regrade_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RegradeEffect" ADD CONSTRAINT "RegradeEffect_regradeId_fkey" FOREIGN KEY ("regradeId") REFERENCES "Regrade"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RegradeEffect" ADD CONSTRAINT "RegradeEffect_participationId_fkey" FOREIGN KEY ("participationId") REFERENCES "Participation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FormerDrawing" ADD CONSTRAINT "FormerDrawing_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "Variant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FormerMarks" ADD CONSTRAINT "FormerMarks_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;
