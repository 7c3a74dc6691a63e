-- CreateIndex
CREATE INDEX "Membership_createdAt_idx" ON "Membership"("createdAt");
