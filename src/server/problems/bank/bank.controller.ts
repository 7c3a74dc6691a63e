import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query } from '@nestjs/common';
import { Allow, Caller } from '../../identity/access/allow.js';
import type { Auth } from '../../identity/access/auth.js';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { pageOf, pageQuery, type Page, type PageQuery } from '../../infrastructure/http/paging.js';
import { Returns } from '../../infrastructure/http/returns.js';
import { Upload } from '../../infrastructure/http/upload.js';
import {
  bankQuery,
  createOptions,
  facets,
  problemChanges,
  problemView,
  problemWithSource,
  savedProblem,
  saveOptions,
  versionNumber,
  versionView,
  versionWithSource,
} from './bank.schemas.js';
import type {
  BankQuery,
  CreateOptions,
  Facets,
  ProblemChanges,
  ProblemView,
  ProblemWithSource,
  SavedProblem,
  SaveOptions,
  VersionView,
  VersionWithSource,
} from './bank.schemas.js';
import { BrowsingService } from './browsing.service.js';
import { EditingService } from './editing.service.js';

const ProblemFile = (): ParameterDecorator => Upload('application/yaml', 'application/json');

@Controller()
export class BankController {
  constructor(
    private readonly browsing: BrowsingService,
    private readonly editing: EditingService,
  ) {}

  @Post('courses/:id/problems')
  @Allow('instructor')
  @Returns(savedProblem, 201)
  create(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @ProblemFile() file: Buffer,
    @Query({ schema: createOptions }) options: CreateOptions,
  ): Promise<SavedProblem> {
    return this.editing.create(auth, id, file, options);
  }

  @Get('courses/:id/problems')
  @Allow('staff')
  @Returns(pageOf(problemView))
  search(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: bankQuery }) query: BankQuery,
  ): Promise<Page<ProblemView>> {
    return this.browsing.search(auth, id, query);
  }

  @Get('courses/:id/problems/facets')
  @Allow('staff')
  @Returns(facets)
  facets(@Caller() auth: Auth, @IdParam() id: string): Promise<Facets> {
    return this.browsing.facets(auth, id);
  }

  @Get('problems/:id')
  @Allow('staff')
  @Returns(problemWithSource)
  get(@Caller() auth: Auth, @IdParam() id: string): Promise<ProblemWithSource> {
    return this.browsing.get(auth, id);
  }

  @Put('problems/:id')
  @Allow('instructor')
  @Returns(savedProblem)
  save(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @ProblemFile() file: Buffer,
    @Query({ schema: saveOptions }) options: SaveOptions,
  ): Promise<SavedProblem> {
    return this.editing.save(auth, id, file, options);
  }

  @Patch('problems/:id')
  @Allow('instructor')
  @Returns(problemView)
  update(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: problemChanges }) body: ProblemChanges,
  ): Promise<ProblemView> {
    return this.editing.update(auth, id, body);
  }

  @Delete('problems/:id')
  @Allow('instructor')
  @Returns(null, 204)
  archive(@Caller() auth: Auth, @IdParam() id: string): Promise<void> {
    return this.editing.archive(auth, id);
  }

  @Get('problems/:id/versions')
  @Allow('staff')
  @Returns(pageOf(versionView))
  history(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: pageQuery }) query: PageQuery,
  ): Promise<Page<VersionView>> {
    return this.browsing.history(auth, id, query);
  }

  @Get('problems/:id/versions/:version')
  @Allow('staff')
  @Returns(versionWithSource)
  version(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Param('version', { schema: versionNumber }) version: number,
  ): Promise<VersionWithSource> {
    return this.browsing.version(auth, id, version);
  }
}
