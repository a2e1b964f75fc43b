import { didYouMean, quote } from '@imkit/engine';
import { findField, namesOf, type StoreSchema } from '../schema/schema';
import { isRecord } from '../row/value';
import { coercerFor } from './coerce-value';
import type { CheckedTopic } from './topic';
import { userFunctionError, TopicError } from './topic-error';

/** The field that a column fills, and the function that coerces its values. */
interface FieldTarget {
  readonly field: string;
  readonly coerce: (value: unknown) => unknown;
}

/**
 * Drops case and underscores, since databases change case and often have `product_id` for
 * `productId`.
 */
const normalizeName = (name: string): string => name.toLowerCase().replaceAll('_', '');

/** Maps a topic's rows to store rows: each column fills its field, and calculators fill theirs. */
export function rowMapper(
  topic: CheckedTopic,
  store: StoreSchema,
): (row: object, columns: readonly string[], position: number) => object {
  const names = namesOf(store.fields);
  const targetFor = (field: string): FieldTarget => ({
    field,
    coerce: coercerFor(findField(store, field)),
  });
  const calculators = Object.entries(topic.columnCalculators ?? {}).map(([field, calculate]) => ({
    ...targetFor(field),
    calculate,
  }));
  const targets = new Map<string, FieldTarget | null>(
    topic.ignoredColumns?.map((name) => [name, null]),
  );

  function refuse(message: string, row: number, field?: string): never {
    throw new TopicError(topic, { code: 'INVALID_ROW', message }, { row, field });
  }

  function findTarget(column: string, position: number): FieldTarget | null {
    const matches = names.filter((name) => normalizeName(name) === normalizeName(column));
    if (matches.length !== 1 && !names.includes(column)) {
      const problem = `The column ${quote(column)} is no field of store ${quote(store.name)}.`;
      const fix = ' Rename it, or list it in ignoredColumns.';
      refuse(problem + didYouMean(column, names) + fix, position, column);
    }
    const field = names.includes(column) ? column : matches[0]!;
    const target = calculators.some((each) => each.field === field) ? null : targetFor(field);
    targets.set(column, target);
    return target;
  }

  return (row, columns, position) => {
    if (Array.isArray(row) ? row.length !== columns.length : !isRecord(row)) {
      const wanted = `an object, or an array with a value for each of ${quote(columns)}`;
      refuse(`A row must be ${wanted}, not ${quote(row)}.`, position);
    }
    const values: unknown[] = Array.isArray(row) ? row : Object.values(row);
    const mapped: Record<string, unknown> = {};
    (Array.isArray(row) ? columns : Object.keys(row)).forEach((column, i) => {
      const known = targets.get(column);
      const target = known === undefined ? findTarget(column, position) : known;
      if (!target) return;
      if (Object.hasOwn(mapped, target.field)) {
        refuse('Two columns would fill it. Rename or leave out one.', position, target.field);
      }
      mapped[target.field] = target.coerce(values[i]);
    });
    for (const { field, coerce, calculate } of calculators) {
      try {
        mapped[field] = coerce(calculate(row));
      } catch (cause) {
        const error = userFunctionError('Its calculator', cause);
        throw new TopicError(topic, error, { row: position, field });
      }
    }
    return mapped;
  };
}
