import { didYouMean, quote } from '@imkit/engine';
import { findField, namesOf, type StoreSchema } from '../schema/schema';
import { isRecord } from '../row/value';
import { fitterOf } from './fit-value';
import type { CheckedTopic } from './topic';
import { functionFailed, TopicError } from './topic-error';

/** A field, and how values are made to suit it. */
interface Target {
  readonly field: string;
  readonly fit: (value: unknown) => unknown;
}

/** Databases change the case of names, and tables often write `product_id` for `productId`. */
const loosely = (name: string): string => name.toLowerCase().replaceAll('_', '');

/** Makes a store's rows of a topic's: columns go to their fields, and calculators add theirs. */
export function rowShaper(
  topic: CheckedTopic,
  store: StoreSchema,
): (row: object, columns: readonly string[], position: number) => object {
  const names = namesOf(store.fields);
  const targetFor = (field: string): Target => ({ field, fit: fitterOf(findField(store, field)) });
  const calculators = Object.entries(topic.columnCalculators ?? {}).map(([field, calculate]) => ({
    ...targetFor(field),
    calculate,
  }));
  const targets = new Map<string, Target | null>(topic.ignoredColumns?.map((name) => [name, null]));

  function refuse(message: string, row: number, field?: string): never {
    throw new TopicError(topic, { code: 'INVALID_ROW', message }, { row, field });
  }

  function findTarget(column: string, position: number): Target | null {
    const alike = names.filter((name) => loosely(name) === loosely(column));
    if (alike.length !== 1 && !names.includes(column)) {
      const problem = `The column ${quote(column)} is no field of store ${quote(store.name)}.`;
      const fix = ' Rename it, or list it in ignoredColumns.';
      refuse(problem + didYouMean(column, names) + fix, position, column);
    }
    const field = names.includes(column) ? column : alike[0]!;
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
    const shaped: Record<string, unknown> = {};
    (Array.isArray(row) ? columns : Object.keys(row)).forEach((column, i) => {
      const known = targets.get(column);
      const target = known === undefined ? findTarget(column, position) : known;
      if (!target) return;
      if (Object.hasOwn(shaped, target.field)) {
        refuse('Two columns would fill it. Rename or leave out one.', position, target.field);
      }
      shaped[target.field] = target.fit(values[i]);
    });
    for (const { field, fit, calculate } of calculators) {
      try {
        shaped[field] = fit(calculate(row));
      } catch (cause) {
        const error = functionFailed('Its calculator', cause);
        throw new TopicError(topic, error, { row: position, field });
      }
    }
    return shaped;
  };
}
