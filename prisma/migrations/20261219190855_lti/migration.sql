-- CreateEnum
CREATE TYPE "DeliveryState" AS ENUM ('waiting', 'sent', 'parked');

-- DropForeignKey
ALTER TABLE "LtiLink" DROP CONSTRAINT "LtiLink_assignmentId_fkey";

-- AlterTable
ALTER TABLE "LtiContext" DROP CONSTRAINT "LtiContext_pkey",
DROP COLUMN "id",
ADD COLUMN     "deploymentId" UUID NOT NULL,
ADD COLUMN     "gradeScopes" TEXT[],
ADD COLUMN     "isRosterRequested" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "launchedAt" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "lineItemsUrl" TEXT,
ADD COLUMN     "lmsId" TEXT NOT NULL,
ADD COLUMN     "rosterAttempts" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "rosterDueAt" TIMESTAMPTZ(3),
ADD COLUMN     "rosterFailure" TEXT,
ADD COLUMN     "rosterReadAt" TIMESTAMPTZ(3),
ADD COLUMN     "rosterReport" JSONB,
ADD COLUMN     "rosterUrl" TEXT,
ADD CONSTRAINT "LtiContext_pkey" PRIMARY KEY ("courseId");

-- AlterTable
ALTER TABLE "LtiLink" ADD COLUMN     "courseId" UUID NOT NULL,
ADD COLUMN     "isActive" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "isCopy" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "lineItemUrl" TEXT,
ADD COLUMN     "lmsId" TEXT,
ADD COLUMN     "namedId" UUID,
ADD COLUMN     "title" TEXT,
ALTER COLUMN "assignmentId" DROP NOT NULL;

-- AlterTable
ALTER TABLE "Token" ADD COLUMN     "authoringOnly" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Webhook" ADD COLUMN     "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
ADD COLUMN     "events" TEXT[],
ADD COLUMN     "isEnabled" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "rotatedAt" TIMESTAMPTZ(3),
ADD COLUMN     "sealedFormerSecret" TEXT,
ADD COLUMN     "sealedSecret" TEXT NOT NULL,
ADD COLUMN     "url" TEXT NOT NULL;

-- CreateTable
CREATE TABLE "LtiPlatform" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "issuer" TEXT NOT NULL,
    "clientId" TEXT NOT NULL,
    "authUrl" TEXT NOT NULL,
    "tokenUrl" TEXT NOT NULL,
    "jwksUrl" TEXT NOT NULL,
    "tokenAudience" TEXT,
    "product" TEXT,
    "awaitsFirstDeployment" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "LtiPlatform_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "LtiDeployment" (
    "id" UUID NOT NULL,
    "platformId" UUID NOT NULL,
    "lmsId" TEXT NOT NULL,
    "isApproved" BOOLEAN NOT NULL,

    CONSTRAINT "LtiDeployment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "LtiInvitation" (
    "id" UUID NOT NULL,
    "hash" TEXT NOT NULL,
    "name" TEXT,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "LtiInvitation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "LtiKey" (
    "id" UUID NOT NULL,
    "publicPem" TEXT NOT NULL,
    "sealedPem" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "retiredAt" TIMESTAMPTZ(3),

    CONSTRAINT "LtiKey_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "LtiLogin" (
    "state" TEXT NOT NULL,
    "platformId" UUID NOT NULL,
    "nonce" TEXT NOT NULL,
    "proofHash" TEXT NOT NULL,
    "isFramed" BOOLEAN NOT NULL,
    "storageTarget" TEXT,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "LtiLogin_pkey" PRIMARY KEY ("state")
);

-- CreateTable
CREATE TABLE "LtiMember" (
    "courseId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "subject" TEXT NOT NULL,
    "launchedAt" TIMESTAMPTZ(3),

    CONSTRAINT "LtiMember_pkey" PRIMARY KEY ("courseId","userId")
);

-- CreateTable
CREATE TABLE "LtiSelection" (
    "id" UUID NOT NULL,
    "courseId" UUID NOT NULL,
    "linkId" UUID,
    "settings" JSONB,
    "response" TEXT,
    "ticketHash" TEXT,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "LtiSelection_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "LtiScore" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "linkId" UUID NOT NULL,
    "courseId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "state" "DeliveryState" NOT NULL DEFAULT 'waiting',
    "revision" INTEGER NOT NULL DEFAULT 0,
    "owedSince" TIMESTAMPTZ(3) NOT NULL,
    "dueAt" TIMESTAMPTZ(3) NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "failureKind" TEXT,
    "failure" TEXT,
    "isInDoubt" BOOLEAN NOT NULL DEFAULT false,
    "sentTo" TEXT,
    "sentPoints" DOUBLE PRECISION,
    "sentMaxPoints" DOUBLE PRECISION,
    "submittedAt" TIMESTAMPTZ(3),
    "sentAt" TIMESTAMPTZ(3),

    CONSTRAINT "LtiScore_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "WebhookDelivery" (
    "id" UUID NOT NULL,
    "webhookId" UUID NOT NULL,
    "courseId" UUID,
    "userId" UUID,
    "type" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "state" "DeliveryState" NOT NULL DEFAULT 'waiting',
    "owedSince" TIMESTAMPTZ(3) NOT NULL,
    "dueAt" TIMESTAMPTZ(3) NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "log" JSONB NOT NULL DEFAULT '[]',
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "WebhookDelivery_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Lane" (
    "key" TEXT NOT NULL,
    "holder" UUID NOT NULL,
    "freeAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Lane_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "SealingKey" (
    "id" UUID NOT NULL,
    "material" TEXT NOT NULL,
    "isWrapped" BOOLEAN NOT NULL,

    CONSTRAINT "SealingKey_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "LtiPlatform_issuer_clientId_key" ON "LtiPlatform"("issuer", "clientId");

-- CreateIndex
CREATE UNIQUE INDEX "LtiDeployment_platformId_lmsId_key" ON "LtiDeployment"("platformId", "lmsId");

-- CreateIndex
CREATE UNIQUE INDEX "LtiInvitation_hash_key" ON "LtiInvitation"("hash");

-- CreateIndex
CREATE INDEX "LtiLogin_expiresAt_idx" ON "LtiLogin"("expiresAt");

-- CreateIndex
CREATE UNIQUE INDEX "LtiSelection_ticketHash_key" ON "LtiSelection"("ticketHash");

-- CreateIndex
CREATE INDEX "LtiScore_courseId_userId_idx" ON "LtiScore"("courseId", "userId");

-- CreateIndex
CREATE INDEX "LtiScore_state_dueAt_idx" ON "LtiScore"("state", "dueAt");

-- CreateIndex
CREATE UNIQUE INDEX "LtiScore_linkId_userId_key" ON "LtiScore"("linkId", "userId");

-- CreateIndex
CREATE INDEX "WebhookDelivery_webhookId_id_idx" ON "WebhookDelivery"("webhookId", "id");

-- CreateIndex
CREATE INDEX "WebhookDelivery_state_dueAt_idx" ON "WebhookDelivery"("state", "dueAt");

-- CreateIndex
CREATE INDEX "WebhookDelivery_userId_idx" ON "WebhookDelivery"("userId");

-- CreateIndex
CREATE INDEX "WebhookDelivery_courseId_idx" ON "WebhookDelivery"("courseId");

-- CreateIndex
CREATE INDEX "LtiContext_rosterDueAt_idx" ON "LtiContext"("rosterDueAt");

-- CreateIndex
CREATE UNIQUE INDEX "LtiContext_deploymentId_lmsId_key" ON "LtiContext"("deploymentId", "lmsId");

-- CreateIndex
CREATE INDEX "LtiIdentity_userId_idx" ON "LtiIdentity"("userId");

-- CreateIndex
CREATE INDEX "LtiLink_assignmentId_idx" ON "LtiLink"("assignmentId");

-- CreateIndex
CREATE INDEX "LtiLink_namedId_idx" ON "LtiLink"("namedId");

-- CreateIndex
CREATE UNIQUE INDEX "LtiLink_courseId_lmsId_key" ON "LtiLink"("courseId", "lmsId");

-- CreateIndex
CREATE INDEX "Webhook_courseId_idx" ON "Webhook"("courseId");

-- AddForeignKey
ALTER TABLE "LtiDeployment" ADD CONSTRAINT "LtiDeployment_platformId_fkey" FOREIGN KEY ("platformId") REFERENCES "LtiPlatform"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LtiLogin" ADD CONSTRAINT "LtiLogin_platformId_fkey" FOREIGN KEY ("platformId") REFERENCES "LtiPlatform"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LtiContext" ADD CONSTRAINT "LtiContext_deploymentId_fkey" FOREIGN KEY ("deploymentId") REFERENCES "LtiDeployment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LtiMember" ADD CONSTRAINT "LtiMember_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "LtiContext"("courseId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LtiMember" ADD CONSTRAINT "LtiMember_courseId_userId_fkey" FOREIGN KEY ("courseId", "userId") REFERENCES "Membership"("courseId", "userId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LtiLink" ADD CONSTRAINT "LtiLink_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "LtiContext"("courseId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LtiLink" ADD CONSTRAINT "LtiLink_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LtiSelection" ADD CONSTRAINT "LtiSelection_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "LtiContext"("courseId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LtiSelection" ADD CONSTRAINT "LtiSelection_linkId_fkey" FOREIGN KEY ("linkId") REFERENCES "LtiLink"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LtiScore" ADD CONSTRAINT "LtiScore_linkId_fkey" FOREIGN KEY ("linkId") REFERENCES "LtiLink"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LtiScore" ADD CONSTRAINT "LtiScore_courseId_userId_fkey" FOREIGN KEY ("courseId", "userId") REFERENCES "LtiMember"("courseId", "userId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WebhookDelivery" ADD CONSTRAINT "WebhookDelivery_webhookId_fkey" FOREIGN KEY ("webhookId") REFERENCES "Webhook"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WebhookDelivery" ADD CONSTRAINT "WebhookDelivery_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "Course"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WebhookDelivery" ADD CONSTRAINT "WebhookDelivery_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
