import { builtinModules } from 'node:module';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importDirection } from './scripts/lint/import-direction.mjs';

/** Each package, and the packages directly below it. */
const layers = {
  engine: [],
  manager: ['engine'],
  hooks: ['manager'],
  frame: ['hooks'],
  charts: ['frame'],
  controls: ['frame'],
  auto: ['charts', 'controls'],
  typed: ['hooks'],
  files: ['engine'],
  sql: ['engine'],
  datastore: ['sql'],
  server: ['datastore'],
  conformance: ['engine'],
};

const typescript = ['**/*.{ts,tsx}'];
const members = ['{packages,apps}/**/*.{ts,tsx}'];
const tests = ['**/*.{test,stories}.{ts,tsx}', '**/test/**'];

const noReact = {
  regex: '^(react|react-dom|@tanstack/react-[^/]+)(/|$)|^zustand(/(?!vanilla|middleware)|$)',
  message: 'This package is headless. React, and libraries that load it, start at packages/hooks.',
};
const noNode = {
  regex: `^node:|^(${builtinModules.join('|')})$`,
  message: 'The engine also runs in browsers.',
};
const platformGlobals = Object.keys({ ...globals.browser, ...globals.node })
  .filter((name) => !(name in globals['shared-node-browser']))
  // Newer versions of Node have these too, but Node 20 does not.
  .concat('localStorage', 'sessionStorage', 'navigator')
  .map((name) => ({ name, message: 'The engine uses only what both browsers and Node have.' }));

export default defineConfig(
  globalIgnores([
    '**/dist',
    'storybook-static',
    'test-results',
    'scripts/package/release-*/',
    'packages/hooks/test/recipe-*/',
  ]),
  js.configs.recommended,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: typescript,
    extends: [tseslint.configs.strict],
    rules: {
      // Loops over typed arrays know their bounds, and a check for each element would slow them.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // A user's callback may return a new value or nothing, and only `void` accepts both.
      '@typescript-eslint/no-invalid-void-type': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.tsx', '{packages/{hooks,frame,charts,controls,auto},apps/*}/**/*.ts'],
    extends: [reactHooks.configs.flat.recommended],
    rules: { 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: typescript,
    ignores: [...tests, 'scripts/package/{consumer,shared-libraries}/**'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // `async` without `await` is how a function turns what it throws into a rejection.
      '@typescript-eslint/require-await': 'off',
    },
  },
  {
    files: members,
    plugins: { imkit: { rules: { 'import-direction': importDirection } } },
    rules: { 'imkit/import-direction': 'error' },
  },
  {
    files: members,
    ignores: tests,
    rules: { 'imkit/import-direction': ['error', layers] },
  },
  {
    files: ['packages/manager/**/*.{ts,tsx}'],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns: [noReact] }] },
  },
  {
    files: ['packages/engine/**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      'no-restricted-imports': ['error', { patterns: [noReact, noNode] }],
      'no-restricted-globals': ['error', { globals: platformGlobals, checkGlobalObject: true }],
    },
  },
);
