-- AlterTable
ALTER TABLE "LtiScore" ADD COLUMN     "sentFor" UUID;
