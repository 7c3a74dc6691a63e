/* eslint-disable @typescript-eslint/no-require-imports -- Each takes longer to load than `varignon solve` takes to run. */
import type * as Katex from 'katex';
import type MarkdownIt from 'markdown-it';

declare const require: (name: string) => unknown;

export const loadKatex = (): typeof Katex => require('katex') as typeof Katex;
export const loadMarkdownIt = (): typeof MarkdownIt => require('markdown-it') as typeof MarkdownIt;
