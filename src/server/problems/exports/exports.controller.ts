import { Controller, Get, Query, type StreamableFile } from '@nestjs/common';
import { Allow, Caller } from '../../identity/access/allow.js';
import type { Auth } from '../../identity/access/auth.js';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { ReturnsFile } from '../../infrastructure/http/returns.js';
import { exportQuery, type ExportQuery } from './exports.schemas.js';
import { ExportsService } from './exports.service.js';

@Controller('courses/:id/problems')
export class ExportsController {
  constructor(private readonly exports: ExportsService) {}

  @Get('moodle.xml')
  @Allow('staff')
  @ReturnsFile('application/xml')
  exportMoodle(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: exportQuery }) query: ExportQuery,
  ): Promise<StreamableFile> {
    return this.exports.moodle(auth, id, query);
  }

  @Get('sheet.html')
  @Allow('staff')
  @ReturnsFile('text/html')
  exportSheet(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: exportQuery }) query: ExportQuery,
  ): Promise<StreamableFile> {
    return this.exports.sheet(auth, id, query);
  }
}
