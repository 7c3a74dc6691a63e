import { Controller, Post, Query } from '@nestjs/common';
import { Allow, Caller } from '../../identity/access/allow.js';
import type { Auth } from '../../identity/access/auth.js';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { Returns } from '../../infrastructure/http/returns.js';
import { Upload } from '../../infrastructure/http/upload.js';
import { rosterOptions, rosterReport, type RosterOptions, type RosterReport } from './rosters.schemas.js';
import { RostersService } from './rosters.service.js';

@Controller('courses/:id/roster')
export class RostersController {
  constructor(private readonly rosters: RostersService) {}

  @Post('preview')
  @Allow('instructor')
  @Returns(rosterReport)
  preview(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Upload('text/csv') file: Buffer,
    @Query({ schema: rosterOptions }) options: RosterOptions,
  ): Promise<RosterReport> {
    return this.rosters.preview(auth, id, file, options);
  }

  @Post()
  @Allow('instructor')
  @Returns(rosterReport)
  import(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Upload('text/csv') file: Buffer,
    @Query({ schema: rosterOptions }) options: RosterOptions,
  ): Promise<RosterReport> {
    return this.rosters.import(auth, id, file, options);
  }
}
