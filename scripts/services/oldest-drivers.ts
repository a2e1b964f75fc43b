import { createRequire } from 'node:module';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { cache } from './cache';
import { installPackages } from './npm';

const folder = join(cache, 'oldest-drivers');

const lowestOf = (name: keyof typeof manifest.peerDependencies): string =>
  /\d+\.\d+\.\d+/.exec(manifest.peerDependencies[name])![0];

/** The lowest supported version of each driver that runs in Node. */
export const OLDEST_DRIVERS = {
  pg: lowestOf('pg'),
  '@clickhouse/client': lowestOf('@clickhouse/client'),
  // Its versions are all prereleases, which no range can bound, so the provider checks it instead.
  '@duckdb/node-api': '1.2.2-alpha.18',
};

/** Installs the oldest drivers, unless that was done before. */
export function installOldestDrivers(): void {
  installPackages(folder, OLDEST_DRIVERS);
}

/** Loads the oldest version of a driver, in the shape that `import` gives. */
export function loadOldestDriver(name: keyof typeof OLDEST_DRIVERS): object {
  const driver = createRequire(join(folder, 'package.json'))(name) as object;
  return { ...driver, default: driver };
}
