import { ImkitError } from '@imkit/engine';
import { RequestError, withRequestErrors } from '../http/request-error';

type Operators<Operator> = Readonly<Record<string, Operator>>;

/**
 * Parses a client's `where` or `set` with the datastore's custom operators. A custom operator may
 * use a hidden field, whose name must not appear in an error. To tell such a field from one that
 * the client named, it parses again with each operator replaced by `noop`, which uses no field.
 */
export function parseWithOperators<Operator, Parsed>(
  custom: Operators<Operator>,
  noop: NoInfer<Operator>,
  parse: (operators: Operators<Operator>) => Parsed,
): Parsed {
  try {
    return withRequestErrors(() => parse(custom));
  } catch (error) {
    if (!(error instanceof ImkitError) || error.code !== 'UNKNOWN_FIELD') throw error;
    withRequestErrors(() =>
      parse(Object.fromEntries(Object.keys(custom).map((name) => [name, noop]))),
    );
    const message =
      'A custom operator uses a field that is unknown, or that you may not read. Check its operand, or ask for the permission.';
    throw new RequestError('UNKNOWN_FIELD', message);
  }
}
