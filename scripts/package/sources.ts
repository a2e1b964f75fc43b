import { mkdirSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from './run';

/** The checkout. */
export const root = resolve(import.meta.dirname, '../..');

/** The checkout's tools, which the projects borrow. */
export const tsc = join(root, 'node_modules/typescript/bin/tsc');
export const vitest = join(root, 'node_modules/vitest/vitest.mjs');

/** Builds and packs the checkout into a new folder, and gives the tarball's path. */
export async function pack(folder: string): Promise<string> {
  mkdirSync(folder);
  await run(`npm pack --pack-destination "${folder}"`, root);
  return join(folder, readdirSync(folder)[0]!);
}

/** Commits the checkout, with its uncommitted changes, to a new repository, and gives its URL. */
export async function snapshot(folder: string): Promise<string> {
  mkdirSync(folder);
  const git = `git --git-dir="${join(folder, '.git')}" --work-tree="${root}"`;
  const author = '-c user.name=imkit -c user.email=imkit@localhost';
  await run('git init --quiet', folder);
  await run(`${git} add --all`, root);
  await run(`${git} ${author} commit --quiet --no-verify --no-gpg-sign --message Snapshot`, root);
  return `git+${pathToFileURL(folder).href}`;
}
