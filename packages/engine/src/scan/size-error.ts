import { ImkitError } from '../language/error';

/** A provider's refusal of a scan that needs more than the `maxBytes` of its call. */
export class ScanSizeError extends ImkitError {
  constructor() {
    super('LIMIT_EXCEEDED', 'The scan needs more memory than maxBytes allows. Add a filter.');
  }
}
