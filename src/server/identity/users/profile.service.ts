import { Injectable } from '@nestjs/common';
import type { User } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { isConfined, type Auth } from '../access/auth.js';
import { forbidden } from '../access/course-access.js';
import type { Profile, ProfileChanges } from './users.schemas.js';

@Injectable()
export class ProfileService {
  constructor(private readonly prisma: PrismaService) {}

  async get(auth: Auth): Promise<Profile> {
    return toProfile(auth, await this.prisma.user.findUniqueOrThrow({ where: { id: auth.userId } }));
  }

  async update(auth: Auth, changes: ProfileChanges): Promise<Profile> {
    if (changes.name !== undefined && isConfined(auth.token)) {
      throw forbidden('This sign-in is for some courses only. Ask an instructor or administrator to change your name.');
    }
    return toProfile(auth, await this.prisma.user.update({ where: { id: auth.userId }, data: changes }));
  }
}

function toProfile({ isAdmin, canCreateCourses, token }: Auth, { id, email, name, locale }: User): Profile {
  const { id: tokenId, courseId, authoringOnly, expiresAt } = token;
  return {
    id,
    email,
    name,
    locale,
    isAdmin,
    canCreateCourses,
    confined: isConfined(token),
    courseId,
    authoringOnly,
    tokenId,
    expiresAt,
  };
}
