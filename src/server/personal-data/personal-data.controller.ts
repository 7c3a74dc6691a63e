import { Controller, Get } from '@nestjs/common';
import { Allow, Caller } from '../identity/access/allow.js';
import type { Auth } from '../identity/access/auth.js';
import { IdParam } from '../infrastructure/http/id-param.js';
import { Returns } from '../infrastructure/http/returns.js';
import { personalData, type PersonalData } from './personal-data.schemas.js';
import { PersonalDataService } from './personal-data.service.js';

@Controller()
export class PersonalDataController {
  constructor(private readonly data: PersonalDataService) {}

  @Get('users/:id/export')
  @Allow('self')
  @Returns(personalData)
  exportAccount(@Caller() auth: Auth, @IdParam() id: string): Promise<PersonalData> {
    return this.data.exportAccount(auth, id);
  }

  @Get('courses/:id/members/:userId/export')
  @Allow('instructor')
  @Returns(personalData)
  exportMember(@Caller() auth: Auth, @IdParam() id: string, @IdParam('userId') userId: string): Promise<PersonalData> {
    return this.data.exportMember(auth, id, userId);
  }
}
