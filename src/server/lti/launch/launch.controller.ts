import { Body, Controller, Get, Post, Query, Res, UseFilters } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Allow } from '../../identity/access/allow.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import { FaultFilter } from '../pages/fault-filter.js';
import { LaunchFault } from '../pages/launch-fault.js';
import { confirmPage, loginPage } from '../pages/pages.js';
import { sendPage } from '../pages/send-page.js';
import {
  confirmRequest,
  launchRequest,
  loginRequest,
  stateQuery,
  type ConfirmRequest,
  type LaunchRequest,
  type LoginRequest,
  type StateQuery,
} from './launch.schemas.js';
import { LaunchService } from './launch.service.js';
import { Logins, storageOf, type Login } from './logins.js';
import { proofCookies, proofInCookies } from './state-cookie.js';

/** The browser's way from an LMS into the web app. */
@Controller('lti')
@ApiExcludeController()
@UseFilters(FaultFilter)
export class LaunchController {
  constructor(
    private readonly logins: Logins,
    private readonly launches: LaunchService,
    private readonly settings: Settings,
  ) {}

  @Get('login')
  @Allow('anyone')
  loginByQuery(@Query({ schema: loginRequest }) request: LoginRequest, @Res() reply: FastifyReply): Promise<void> {
    return this.login(request, reply);
  }

  @Post('login')
  @Allow('anyone')
  async login(@Body({ schema: loginRequest }) request: LoginRequest, @Res() reply: FastifyReply): Promise<void> {
    const { login, proof, next } = await this.logins.begin(request, !request.in_window && mayBeFramed(reply.request));
    reply.header('set-cookie', proofCookies(login.state, proof, this.settings.publicUrl));
    if (login.isFramed) sendPage(reply.status(200), loginPage({ ...storageOf(login), proof, next }, request));
    else reply.redirect(next, 302);
  }

  /** Tells the login page whether its cookie was kept, which a script cannot see for itself. */
  @Get('launch/cookie')
  @Allow('anyone')
  checkCookie(@Query({ schema: stateQuery }) { state }: StateQuery, @Res() reply: FastifyReply): void {
    reply.send({ kept: proofInCookies(reply.request.headers.cookie, state) !== undefined });
  }

  @Get('launch')
  @Allow('anyone')
  openedByHand(): never {
    throw new LaunchFault('bad-request', 'A launch is a form that the LMS posts here, after calling /lti/login.');
  }

  @Post('launch')
  @Allow('anyone')
  async launch(@Body({ schema: launchRequest }) request: LaunchRequest, @Res() reply: FastifyReply): Promise<void> {
    const { state, id_token: idToken, error, error_description: description = '' } = request;
    if (error) throw new LaunchFault('lms-refused', `The LMS refused the login: ${error}. ${description}`);
    if (!state || !idToken) {
      throw new LaunchFault('bad-request', 'The launch lacks its state or id_token. Set the tool to LTI 1.3, not 1.1.');
    }
    const login = await this.logins.find(state);
    const proof = proofInCookies(reply.request.headers.cookie, state);
    if (proof === undefined && login.isFramed) sendPage(reply.status(200), confirmPage(storageOf(login), idToken));
    else await this.enter(login, proof, idToken, reply);
  }

  @Post('launch/confirm')
  @Allow('anyone')
  async confirm(@Body({ schema: confirmRequest }) request: ConfirmRequest, @Res() reply: FastifyReply): Promise<void> {
    // Anyone knows the proof of their own login. From another site, it would sign this browser in as them.
    const proof = reply.request.headers.origin === this.settings.publicUrl ? request.proof : undefined;
    await this.enter(await this.logins.find(request.state), proof, request.id_token, reply);
  }

  private async enter(login: Login, proof: string | undefined, idToken: string, reply: FastifyReply): Promise<void> {
    await this.logins.spend(login, proof);
    reply.header('set-cookie', proofCookies(login.state, '', this.settings.publicUrl));
    reply.redirect(await this.launches.launch(login, idToken), 303);
  }
}

/** Browsers say so, except old ones and on plain HTTP. Then the page finds out. */
function mayBeFramed({ headers }: FastifyRequest): boolean {
  const destination = headers['sec-fetch-dest'];
  if (destination !== undefined) return destination !== 'document' && destination !== 'empty';
  return headers['user-agent']?.startsWith('Mozilla/') ?? false;
}
