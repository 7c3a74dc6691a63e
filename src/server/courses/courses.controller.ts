import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { Allow, Caller } from '../identity/access/allow.js';
import type { Auth } from '../identity/access/auth.js';
import { IdParam } from '../infrastructure/http/id-param.js';
import { pageOf, pageQuery, type Page, type PageQuery } from '../infrastructure/http/paging.js';
import { Returns } from '../infrastructure/http/returns.js';
import {
  courseBody,
  courseChanges,
  courseDeletion,
  courseView,
  type CourseBody,
  type CourseChanges,
  type CourseDeletion,
  type CourseView,
} from './courses.schemas.js';
import { CoursesService } from './courses.service.js';

@Controller('courses')
export class CoursesController {
  constructor(private readonly courses: CoursesService) {}

  @Post()
  @Allow('course-creator')
  @Returns(courseView, 201)
  create(@Caller() auth: Auth, @Body({ schema: courseBody }) body: CourseBody): Promise<CourseView> {
    return this.courses.create(auth, body);
  }

  @Get()
  @Allow('signed-in')
  @Returns(pageOf(courseView))
  list(@Caller() auth: Auth, @Query({ schema: pageQuery }) query: PageQuery): Promise<Page<CourseView>> {
    return this.courses.list(auth, query);
  }

  @Get(':id')
  @Allow('member')
  @Returns(courseView)
  get(@Caller() auth: Auth, @IdParam() id: string): Promise<CourseView> {
    return this.courses.get(auth, id);
  }

  @Patch(':id')
  @Allow('instructor')
  @Returns(courseView)
  update(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: courseChanges }) body: CourseChanges,
  ): Promise<CourseView> {
    return this.courses.update(auth, id, body);
  }

  @Delete(':id')
  @Allow('instructor')
  @Returns(null, 204)
  delete(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: courseDeletion }) query: CourseDeletion,
  ): Promise<void> {
    return this.courses.delete(auth, id, query);
  }
}
