import { ImkitError } from '@imkit/engine';

/**
 * Turns a failed import of a driver into advice. Give it to `import(name).catch`, which also tells
 * bundlers that the package may be absent.
 */
export function missingDriver(provider: string, name: string): (cause: unknown) => never {
  return (cause) => {
    const message = `${provider} cannot load its driver. Run: npm install ${name}`;
    throw new ImkitError('MISSING_DRIVER', message, { cause });
  };
}
