import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Installs packages into a folder of their own, unless the same ones were installed before. */
export function installPackages(folder: string, dependencies: Record<string, string>): void {
  const manifest = join(folder, 'package.json');
  const text = JSON.stringify({ dependencies });
  // npm writes this file last.
  const isComplete = existsSync(join(folder, 'node_modules/.package-lock.json'));
  if (isComplete && readFileSync(manifest, 'utf8') === text) return;
  console.error(`Installing ${Object.keys(dependencies).join(', ')}...`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(manifest, text);
  execSync('npm install --prefix . --ignore-scripts --omit=peer --no-audit --no-fund', {
    cwd: folder,
    stdio: [0, 2, 2],
  });
}
