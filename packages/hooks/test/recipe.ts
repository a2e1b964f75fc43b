import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** The code block under a heading of the routers page, so that tests run what the docs show. */
export function recipe(heading) {
  const page = readFileSync(resolve(import.meta.dirname, '../../../docs/routers.md'), 'utf8');
  return /```[jt]sx\n([^]*?)```/.exec(page.split(`## ${heading}\n`)[1])[1];
}
