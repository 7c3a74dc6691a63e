import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import { z } from 'zod';
import { packageVersion } from '../package-files.js';
import { problemDocument } from './problem-document.js';

/** The API as its controllers' schemas describe it. */
export function describeApi(app: INestApplication): OpenAPIObject {
  const base = new DocumentBuilder()
    .setTitle('Varignon')
    .setDescription('An auto-grader for engineering statics.')
    .setVersion(packageVersion())
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'opaque' })
    .addSecurityRequirements('bearer')
    .addGlobalResponse({
      status: 'default',
      description: 'A refusal, as an RFC 9457 problem document',
      content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/ProblemDocument' } } },
    })
    .build();
  const document = SwaggerModule.createDocument(app, base, {
    operationIdFactory: (controller, method) => `${controller.replace(/Controller$/, '')}_${method}`,
    standardSchemaConverter: (schema, { schemaType }) =>
      schema instanceof z.ZodType ? toOpenApi(schema, schemaType) : undefined,
  });
  Object.assign(document.components?.schemas ?? {}, { ProblemDocument: toOpenApi(problemDocument, 'output').schema });
  return document;
}

function toOpenApi(source: z.ZodType, io: 'input' | 'output') {
  const { definitions, ...schema } = z.toJSONSchema(source, {
    io,
    target: 'openapi-3.0',
    unrepresentable: 'any',
    // A Date in a reply reaches the client as ISO text.
    override: ({ zodSchema, jsonSchema }) => {
      if (zodSchema instanceof z.ZodDate) Object.assign(jsonSchema, { type: 'string', format: 'date-time' });
    },
  });
  return { schema, components: definitions as Record<string, object> | undefined };
}
