import assert from 'node:assert/strict';
import { execFileSync, fork, spawnSync, type ChildProcess } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { listSetting } from './settings';

/** The commit of the release that this checkout is compared with. */
export const RELEASE = '1a99596';

export type BuildName = 'release' | 'current';

/** A checkout of imkit with its dependencies installed. */
export interface Build {
  readonly name: BuildName;
  readonly root: string;
}

const ROOT = resolve(import.meta.dirname, '../../../..');
const BUILT_TSCONFIG = 'apps/bench/tsconfig.built.json';

/** The builds that `VERSIONS` names. The release is built on first use, and kept. */
export function chosenBuilds(): Build[] {
  return listSetting('VERSIONS', ['release', 'current']).map((name) => ({
    name,
    root: name === 'release' ? buildRelease() : ROOT,
  }));
}

/** Runs a script of this checkout in a new process, in which `imkit` is the given build. */
export function forkOn({ name, root }: Build, script: URL, parameters: string[]): ChildProcess {
  const tsconfig = name === 'release' && { TSX_TSCONFIG_PATH: join(root, BUILT_TSCONFIG) };
  return fork(script, parameters, { env: { ...process.env, ...tsconfig } });
}

/** Fails unless `imkit` in this process is the one in a checkout. */
export function checkBuild(root: string): void {
  const entry = new URL(import.meta.resolve('imkit/engine'));
  assert.ok(fileURLToPath(entry).startsWith(root), `imkit is ${entry.href}, outside ${root}.`);
}

/** The next message from a process. It rejects if the process exits first. */
export function nextMessage<Message>(child: ChildProcess): Promise<Message> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`${child.spawnargs.join(' ')} exited early.`));
    child.once('exit', fail).once('message', (message) => {
      child.off('exit', fail);
      resolve(message as Message);
    });
  });
}

function buildRelease(): string {
  const root = join(realpathSync(tmpdir()), `imkit-${RELEASE}-${userInfo().username}`);
  if (existsSync(join(root, 'apps/bench/dist/index.js'))) return root;
  if (spawnSync('git', ['cat-file', '-e', `${RELEASE}^{commit}`], { cwd: ROOT }).status !== 0) {
    throw new Error(
      `Git cannot find the release's commit, ${RELEASE}. Use a full clone (git fetch --unshallow), ` +
        'or set VERSIONS=current to measure this checkout alone.',
    );
  }
  console.error(`Building release ${RELEASE} in ${root}...`);
  // The folder gets its name last, so that an interrupted build is never taken for a whole one.
  const draft = mkdtempSync(`${root}-`);
  const run = (cwd: string, command: string, ...parameters: string[]): unknown =>
    execFileSync(command, parameters, { cwd });
  try {
    run(ROOT, 'git', 'archive', '--output', join(draft, 'source.tar'), RELEASE);
    run(draft, 'tar', '-xf', 'source.tar');
    run(draft, process.execPath, 'scripts/install.mjs');
    run(draft, 'npx', 'tsdown', '--no-dts', '-l', 'error', '-d', 'apps/bench/dist');
    rmSync(root, { recursive: true, force: true });
    renameSync(draft, root);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return root;
}
