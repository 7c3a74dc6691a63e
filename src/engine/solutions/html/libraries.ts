import type * as Katex from 'katex';
import type MarkdownIt from 'markdown-it';

// Each is loaded when first used, since that takes longer than `varignon solve` takes to run.
declare const require: (name: string) => unknown;

export const loadKatex = (): typeof Katex => require('katex') as typeof Katex;
export const loadMarkdownIt = (): typeof MarkdownIt => require('markdown-it') as typeof MarkdownIt;
