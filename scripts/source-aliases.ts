import { resolve } from 'node:path';
import type { Alias } from 'vite';

const root = resolve(import.meta.dirname, '..');

/**
 * The paths of tsconfig.json, for Vite. Its own `tsconfigPaths` skips the files that the type
 * check leaves out, which are the tests and the stories.
 */
export const sourceAliases: Alias[] = [
  { find: /^@imkit\/([\w-]+)$/, replacement: resolve(root, 'packages/$1/src/index.ts') },
  { find: /^imkit\/([\w-]+)$/, replacement: resolve(root, 'entries/$1.ts') },
  { find: /^imkit$/, replacement: resolve(root, 'entries/index.ts') },
];
