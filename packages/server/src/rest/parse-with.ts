import { ImkitError } from '@imkit/engine';
import { Refusal, refusing } from '../refusal';

type Operators<Operator> = Readonly<Record<string, Operator>>;

/**
 * Reads a client's `where` or `set` with the datastore's custom operators. A field that only one of
 * those names may be hidden, so no error repeats it. `idle` is an operator that names none.
 */
export function parseWith<Operator, Parsed>(
  custom: Operators<Operator>,
  idle: NoInfer<Operator>,
  parse: (operators: Operators<Operator>) => Parsed,
): Parsed {
  try {
    return refusing(() => parse(custom));
  } catch (error) {
    if (!(error instanceof ImkitError) || error.code !== 'UNKNOWN_FIELD') throw error;
    refusing(() => parse(Object.fromEntries(Object.keys(custom).map((name) => [name, idle]))));
    const message =
      'A custom operator uses a field that is unknown, or that you may not read. Check its operand, or ask for the permission.';
    throw new Refusal('UNKNOWN_FIELD', message);
  }
}
