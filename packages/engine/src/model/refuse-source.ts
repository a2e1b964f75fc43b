import { ImkitError } from '../language/error';

/** Refuses the definition of a source, or of one of its fields, joins or stores. */
export function refuseSource(message: string): never {
  throw new ImkitError('INVALID_SOURCE', message);
}
