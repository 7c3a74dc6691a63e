import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { pageOf, type Page } from '../../infrastructure/http/paging.js';
import { Returns } from '../../infrastructure/http/returns.js';
import { Allow, Caller } from '../access/allow.js';
import type { Auth } from '../access/auth.js';
import { ProfileService } from './profile.service.js';
import {
  profile,
  profileChanges,
  userBody,
  userChanges,
  userQuery,
  userView,
  type Profile,
  type ProfileChanges,
  type UserBody,
  type UserChanges,
  type UserQuery,
  type UserView,
} from './users.schemas.js';
import { UsersService } from './users.service.js';

@Controller()
export class UsersController {
  constructor(
    private readonly users: UsersService,
    private readonly profiles: ProfileService,
  ) {}

  @Get('me')
  @Allow('signed-in')
  @Returns(profile)
  getProfile(@Caller() auth: Auth): Promise<Profile> {
    return this.profiles.get(auth);
  }

  @Patch('me')
  @Allow('signed-in')
  @Returns(profile)
  updateProfile(@Caller() auth: Auth, @Body({ schema: profileChanges }) body: ProfileChanges): Promise<Profile> {
    return this.profiles.update(auth, body);
  }

  @Post('users')
  @Allow('administrator')
  @Returns(userView, 201)
  create(@Caller() auth: Auth, @Body({ schema: userBody }) body: UserBody): Promise<UserView> {
    return this.users.create(auth, body);
  }

  @Get('users')
  @Allow('administrator')
  @Returns(pageOf(userView))
  list(@Caller() auth: Auth, @Query({ schema: userQuery }) query: UserQuery): Promise<Page<UserView>> {
    return this.users.list(auth, query);
  }

  @Get('users/:id')
  @Allow('administrator')
  @Returns(userView)
  get(@Caller() auth: Auth, @IdParam() id: string): Promise<UserView> {
    return this.users.get(auth, id);
  }

  @Patch('users/:id')
  @Allow('administrator')
  @Returns(userView)
  update(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: userChanges }) body: UserChanges,
  ): Promise<UserView> {
    return this.users.update(auth, id, body);
  }

  @Delete('users/:id')
  @Allow('administrator')
  @Returns(null, 204)
  erase(@Caller() auth: Auth, @IdParam() id: string): Promise<void> {
    return this.users.erase(auth, id);
  }
}
