import { Module, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { OpenAPIObject } from '@nestjs/swagger';
import type { FastifyInstance } from 'fastify';
import type { AddressInfo } from 'node:net';
import { apiModules } from './features/index.js';
import { createAdapter } from './infrastructure/http/adapter.js';
import { describeApi } from './infrastructure/http/openapi.js';
import { ProblemFilter } from './infrastructure/http/problem-document.js';
import { ValidationPipe } from './infrastructure/http/validation.js';
import { InfrastructureModule, type Runtime } from './infrastructure/infrastructure.module.js';
import { nestLogger } from './infrastructure/logging/log.js';
import { MarkedMethods } from './infrastructure/marked-methods.js';
import { Serving } from './infrastructure/serving.js';
import { Settings } from './infrastructure/settings/settings.js';
import { Health } from './operations/health.js';
import { OperationsModule } from './operations/operations.module.js';

/** The addresses that an LMS is given. They lie outside the API's prefix, so that they never change. */
const LMS_ROUTES = ['lti/login', 'lti/launch{/*rest}', 'lti/choose', 'lti/jwks', 'lti/register', 'lti/canvas.json'];

@Module({})
class ApiModule {}

/** The HTTP application, not yet listening. */
export async function createApi(runtime: Runtime, features: Type[] = apiModules): Promise<NestFastifyApplication> {
  const adapter = createAdapter(runtime.settings);
  const app = await NestFactory.create<NestFastifyApplication>(
    { module: ApiModule, imports: [InfrastructureModule.on(runtime), OperationsModule, ...features] },
    adapter,
    { logger: nestLogger(runtime.log), bodyParser: false, abortOnError: false },
  );
  app.setGlobalPrefix('api/v1', { exclude: LMS_ROUTES });
  app.useGlobalPipes(new ValidationPipe());
  app.useGlobalFilters(new ProblemFilter(runtime.log));

  let description: OpenAPIObject | undefined;
  adapter.getInstance().get('/openapi.json', () => (description ??= describeApi(app)));
  app.get(OperationsModule).attach(adapter.getInstance<FastifyInstance>());
  return app;
}

/** Opens the port and runs the features' `@OnServing` methods. Returns what they have to tell the operator. */
export async function listen(app: NestFastifyApplication, port: number): Promise<string[]> {
  const settings = app.get(Settings);
  await app.init();
  // Not `app.listen`, which also logs a failure that the caller explains better.
  await app.getHttpAdapter().getInstance().listen({ port, host: settings.host });
  settings.listeningOn((app.getHttpServer().address() as AddressInfo).port);

  const hooks = app.get(MarkedMethods).find(Serving);
  const notices: string[] = [];
  for (const { call } of hooks.toSorted((a, b) => a.mark.order - b.mark.order)) {
    const notice = await call();
    if (typeof notice === 'string') notices.push(notice);
  }
  app.get(Health).phase = 'serving';
  return notices;
}
