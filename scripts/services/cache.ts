import { resolve } from 'node:path';

/** Where `npm run test:services` keeps what it installs, apart from the workspace's packages. */
export const cache = resolve(import.meta.dirname, '../../node_modules/.cache/imkit-services');
