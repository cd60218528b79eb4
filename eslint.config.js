import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Which of our packages each may import. docs/architecture.md draws the same arrows. */
const IMPORTS = {
  records: [],
  core: ['records'],
  http: ['core'],
  grpc: ['core'],
  messaging: ['core'],
  bridges: ['core'],
  register: ['core', 'http', 'grpc', 'messaging', 'bridges'],
  analyzer: ['records'],
  interchange: ['analyzer'],
  viewer: ['analyzer'],
  collector: ['analyzer', 'interchange', 'records', 'viewer'],
  // `doctor` tries the tracer out.
  cli: ['analyzer', 'interchange', 'collector', 'viewer', 'records', 'core', 'http'],
};
const WITHOUT_THIRD_PARTIES = ['records', 'core'];

function importRule([name, allowed]) {
  const patterns = [
    {
      regex: `^(callweave($|/)|@callweave/(?!(${allowed.join('|')})(/internal)?$))`,
      message: `${name} may import only: ${allowed.join(', ') || 'none of our packages'}.`,
    },
    { regex: '^\\.\\./(.*/)?(src|dist)/', message: 'Import another package by its name.' },
  ];
  if (WITHOUT_THIRD_PARTIES.includes(name)) {
    const message = `${name} has no third-party dependency.`;
    patterns.push({ regex: '^(?!node:|\\.|@callweave/|(vitest|fast-check)$)', message });
  }
  return {
    files: [`packages/${name}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['**/dist', '.build'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // Adapters pass a method and its receiver side by side, which spares a closure.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  Object.entries(IMPORTS).map(importRule),
  {
    files: ['examples/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: 'callweave/.*/internal$', message: 'Show only what is promised.' }] },
      ],
    },
  },
);
