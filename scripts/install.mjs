// Installs the workspace unless it is up to date. It runs first, so it imports nothing but Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const wanted = new URL('pnpm-lock.yaml', root);
// pnpm leaves a copy of the lockfile here once it has installed it.
const installed = new URL('node_modules/.pnpm/lock.yaml', root);

// Scripts are off because the root's `prepare` builds the package, which the workspace never reads.
const install =
  'npx --yes pnpm@10.34.9 install --frozen-lockfile --ignore-scripts --prod=false ' +
  '--config.confirm-modules-purge=false --config.update-notifier=false';

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`imkit needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(wanted))) {
  console.error('Installing dependencies...');
  // Windows runs npx only through a shell. Standard output is left to the command that follows.
  const { status } = spawnSync(install, {
    cwd: fileURLToPath(root),
    shell: true,
    stdio: [0, 2, 2],
  });
  if (status !== 0) {
    console.error(`Installing failed. Fix the error above and try again. It ran:\n  ${install}`);
    process.exit(1);
  }
}
