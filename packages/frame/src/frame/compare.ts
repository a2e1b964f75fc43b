import { ImkitError, quote, type OffsetOptions } from '@imkit/engine';

/** What a visual is compared with: another period, or another branch. */
export type Baseline = OffsetOptions | { readonly branch: string };

/**
 * The `compare` of a `Trend` or a `Kpi`: an offset such as `'-1 year'`, the options of `timeOffset`,
 * or `{ branch }`. Without `using`, the visual finds the time field.
 */
export type Compare =
  | string
  | (Omit<OffsetOptions, 'using'> & { readonly using?: OffsetOptions['using'] | undefined })
  | { readonly branch: string };

/** Reads any form of `compare`. `findField` is called only for an offset that has no `using`. */
export function baselineOf(compare: Compare, findField: (offset: string) => string): Baseline {
  const given = typeof compare === 'string' ? { offset: compare } : compare;
  if (typeof given === 'object' && 'branch' in given) return given;
  if (typeof given.offset === 'string')
    return { ...given, using: given.using ?? findField(given.offset) };
  const message = `A visual cannot compare by ${quote(compare)}. Give an offset such as "-1 month", { using: "date", offset: "-1 month" }, or { branch }.`;
  throw new ImkitError('INVALID_OPTION', message);
}
