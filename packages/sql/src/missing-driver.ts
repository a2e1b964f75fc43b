import { ImkitError } from '@imkit/engine';

/**
 * Makes a handler that turns a failed driver import into an error with the install command. Pass it
 * to `import(name).catch`, which also tells bundlers that the package is optional.
 */
export function missingDriver(provider: string, name: string): (cause: unknown) => never {
  return (cause) => {
    const message = `${provider} cannot load its driver. Run: npm install ${name}`;
    throw new ImkitError('MISSING_DRIVER', message, { cause });
  };
}
