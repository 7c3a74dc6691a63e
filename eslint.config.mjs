import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

/** Each folder of the engine may import only from those before it. */
const engineLayers = [
  'messages',
  'quantities',
  'expressions',
  'mechanics',
  'problems',
  'marking',
  'figures',
  'solutions',
  'authoring',
  'exports',
];

const tests = ['**/*.test.{ts,tsx}', 'test/**'];
const above = (...folders) => ({
  regex: `^(\\.\\./)+(${folders.join('|')})/`,
  message: 'Imports point one way: see docs/architecture.md.',
});
const impure = {
  regex: `^(node:.*|${builtinModules.join('|')}|@nestjs/.*|@prisma/.*|pg|bullmq|ioredis)$`,
  message: 'The engine is pure: no Nest, database, files or network.',
};
const forbid = (files, ...patterns) => ({
  files: [files],
  ignores: tests,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['**/dist/', 'coverage/', '.varignon/', '**/generated/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { 'no-eval': 'error', 'no-new-func': 'error' } },
  {
    files: ['src/**/*.ts', 'web/src/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['web/src/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    languageOptions: { globals: globals.browser },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: ['**/*.{js,cjs}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: tests, languageOptions: { globals: globals.jest } },
  forbid('src/server/**', above('cli')),
  forbid('web/src/**', above('src')),
  forbid('src/engine/*.ts', impure, above('server', 'cli')),
  engineLayers.map((layer, index) =>
    forbid(`src/engine/${layer}/**`, impure, above(...engineLayers.slice(index + 1), 'server', 'cli'), {
      regex: '^(\\.\\./)+index\\.js$',
      message: 'The library entry is for callers outside the engine.',
    }),
  ),
  {
    files: ['src/engine/**'],
    ignores: tests,
    rules: {
      'no-restricted-globals': ['error', 'Date', 'process', 'fetch', 'performance'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
);
