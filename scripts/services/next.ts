import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cache } from './cache';

const VERSION = '16.5.2';

/** Installs Next.js into a project of its own, unless that was done before. Returns its folder. */
export function installNext(): string {
  const folder = join(cache, `next-${VERSION}`);
  // npm writes this file last.
  if (existsSync(join(folder, 'node_modules/.package-lock.json'))) return folder;
  console.error(`Installing Next.js ${VERSION}...`);
  mkdirSync(folder, { recursive: true });
  const dependencies = { next: VERSION, react: '19', 'react-dom': '19' };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies }));
  execSync('npm install --prefix . --ignore-scripts --no-audit --no-fund', {
    cwd: folder,
    stdio: [0, 2, 2],
  });
  return folder;
}
