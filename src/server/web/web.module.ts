import { Module, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { packagePath } from '../infrastructure/package-files.js';
import { serveWebApp } from './serve-web-app.js';

@Module({})
export class WebModule implements OnModuleInit {
  constructor(private readonly host: HttpAdapterHost) {}

  onModuleInit(): void {
    serveWebApp(this.host.httpAdapter.getInstance<FastifyInstance>(), packagePath('dist', 'web'));
  }
}
