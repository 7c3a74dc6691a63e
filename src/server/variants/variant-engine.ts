import { Injectable } from '@nestjs/common';
import type { MarkOptions, Marks, PresentedVariant, Problem } from '../../engine/index.js';
import { EnginePool } from '../infrastructure/engine/engine-pool.js';
import type { TaskArguments, TaskResult } from '../infrastructure/engine/tasks.js';
import { Log } from '../infrastructure/logging/log.js';
import type { Typed } from '../submissions/stored-submission.js';
import type { DealtVariant, Drawing } from './dealt-variant.js';
import type { Edition } from './edition.js';
import * as tasks from './engine-tasks.js';
import type { Outline } from './outline.js';

/** The most that the serving thread takes on. Work at any of these bounds takes it some milliseconds. */
const LIGHT = { fileCharacters: 16_000, modelSize: 120, proseCharacters: 3000, answers: 16, typedCharacters: 1000 };

type TaskName = keyof typeof tasks;
type Soon<Value> = Value | Promise<Value>;

/** Works on students' variants: at once where that is quick, and otherwise in an engine process. */
@Injectable()
export class VariantEngine {
  constructor(
    private readonly pool: EnginePool,
    private readonly log: Log,
  ) {}

  async outline(edition: Edition, { parameters }: Drawing): Promise<Outline> {
    const outline = await this.run('outlineOf', edition, false, { parameters });
    if (outline.isShared) edition.outline = outline;
    return outline;
  }

  mark({ edition, outline, drawing }: DealtVariant, typed: Typed, options: MarkOptions): Soon<Marks> {
    // Looking for a carried error means solving the model again.
    const maySolveMuch = outline.modelSize > LIGHT.modelSize && Object.keys(typed).length > 1;
    return this.run('markAnswers', edition, maySolveMuch || isBulky(typed), drawing, typed, options);
  }

  readings({ edition, drawing }: DealtVariant, typed: Typed, locale: string): Soon<Uint8Array> {
    return this.run('readingsJson', edition, isBulky(typed), drawing, typed, locale);
  }

  readable({ edition, drawing }: DealtVariant, typed: Typed, locale: string): Soon<Typed> {
    return this.run('readableOf', edition, isBulky(typed), drawing, typed, locale);
  }

  page({ edition, outline, drawing }: DealtVariant, locale: string, mostHints: number): Soon<Uint8Array> {
    return this.run('pageJson', edition, isWordy(outline), drawing, locale, mostHints);
  }

  /** Without its hints. */
  present({ edition, outline, drawing }: DealtVariant, locale: string): Soon<PresentedVariant> {
    return this.run('presentVariant', edition, isWordy(outline), drawing, locale, 0);
  }

  key({ edition, outline, drawing }: DealtVariant, locale: string): Soon<TaskResult<'keyOf'>> {
    return this.run('keyOf', edition, isWordy(outline), drawing, locale);
  }

  private run<Name extends TaskName>(
    name: Name,
    edition: Edition,
    isHeavy: boolean,
    ...args: TaskArguments<Name>
  ): Soon<TaskResult<Name>> {
    const task = tasks[name] as (problem: Problem, ...rest: unknown[]) => TaskResult<Name>;
    const isAtHand = edition.isLoaded || edition.characters <= LIGHT.fileCharacters;
    if (isAtHand && !isHeavy) return task(edition.problem, ...args);
    return this.pool.run(name, edition.source, ...args).catch((err: unknown) => {
      // Better a pause for everyone than a student turned away.
      this.log.warn({ err, task: name }, 'A heavy problem is being worked on by the serving thread');
      return task(edition.problem, ...args);
    });
  }
}

function isBulky(typed: Typed): boolean {
  const texts = Object.values(typed);
  return texts.length > LIGHT.answers || texts.reduce((sum, { length }) => sum + length, 0) > LIGHT.typedCharacters;
}

function isWordy({ proseLength, answers }: Outline): boolean {
  return proseLength > LIGHT.proseCharacters || answers.length > LIGHT.answers;
}
