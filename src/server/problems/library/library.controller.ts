import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { Allow, Caller } from '../../identity/access/allow.js';
import type { Auth } from '../../identity/access/auth.js';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { pageOf, type Page } from '../../infrastructure/http/paging.js';
import { Returns } from '../../infrastructure/http/returns.js';
import { facets, type Facets } from '../bank/bank.schemas.js';
import { adopted, adoptionBody, entryFigure, entryView, entryWithSource, libraryQuery } from './library.schemas.js';
import type {
  Adopted,
  AdoptionBody,
  EntryFigure,
  EntryView,
  EntryWithSource,
  LibraryQuery,
} from './library.schemas.js';
import { LibraryService } from './library.service.js';

@Controller()
export class LibraryController {
  constructor(private readonly library: LibraryService) {}

  @Get('library')
  @Allow('staff')
  @Returns(pageOf(entryView))
  search(@Caller() auth: Auth, @Query({ schema: libraryQuery }) query: LibraryQuery): Promise<Page<EntryView>> {
    return this.library.search(auth, query);
  }

  @Get('library/facets')
  @Allow('staff')
  @Returns(facets)
  facets(@Caller() auth: Auth): Promise<Facets> {
    return this.library.facets(auth);
  }

  @Get('library/:topic/:name')
  @Allow('staff')
  @Returns(entryWithSource)
  get(@Caller() auth: Auth, @Param('topic') topic: string, @Param('name') name: string): Promise<EntryWithSource> {
    return this.library.get(auth, `${topic}/${name}`);
  }

  @Get('library/:topic/:name/figure')
  @Allow('staff')
  @Returns(entryFigure)
  figure(@Caller() auth: Auth, @Param('topic') topic: string, @Param('name') name: string): Promise<EntryFigure> {
    return this.library.figure(auth, `${topic}/${name}`);
  }

  @Post('courses/:id/problems/from-library')
  @Allow('instructor')
  @Returns(adopted, 201)
  adopt(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: adoptionBody }) body: AdoptionBody,
  ): Promise<Adopted> {
    return this.library.adopt(auth, id, body);
  }
}
