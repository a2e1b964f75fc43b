import { ImkitError } from '../language/error';

/** Throws an `INVALID_SOURCE` error about a source, or one of its fields, joins or stores. */
export function refuseSource(message: string): never {
  throw new ImkitError('INVALID_SOURCE', message);
}
