import { Catch, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { asRefusal } from '../../infrastructure/http/problem-document.js';
import { Log } from '../../infrastructure/logging/log.js';
import { LaunchFault } from './launch-fault.js';
import { faultPage } from './pages.js';
import { sendPage } from './send-page.js';

/** A person reads what these routes answer, so every failure is a page and not a problem document. */
@Catch()
export class FaultFilter implements ExceptionFilter {
  constructor(private readonly log: Log) {}

  catch(err: unknown, host: ArgumentsHost): void {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    const requestId = reply.request.id;
    if (err instanceof LaunchFault) {
      this.log.info({ requestId, code: err.code, detail: err.message.slice(0, 500) }, 'An LTI request was refused');
      return sendPage(reply.status(err.status), faultPage(err.advice, err.message, err.code, requestId), err.locale);
    }
    const refusal = asRefusal(err);
    if (!refusal) this.log.error({ err, requestId }, 'A request failed');
    const {
      status = 500,
      code = 'internal-error',
      message = 'The server failed. Its log has the cause.',
    } = refusal ?? {};
    const advice = code === 'invalid-input' || status === 415 ? 'openFromLms' : 'tryLater';
    sendPage(reply.status(advice === 'openFromLms' ? 400 : status), faultPage(advice, message, code, requestId));
  }
}
