-- AlterTable
ALTER TABLE "Assignment" ADD COLUMN     "deals" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "GradeChange" ADD COLUMN     "itemId" UUID;

-- AlterTable
ALTER TABLE "Item" DROP COLUMN "revision";

-- AlterTable
ALTER TABLE "Participation" ADD COLUMN     "maxPoints" DOUBLE PRECISION NOT NULL DEFAULT 0;
