import type { Comparison } from '@imkit/engine';
import type { StoreValue } from '../row/store-value';
import type { FieldSchema } from '../schema/schema';

/** A filter on a store's rows, such as `{ city: 'Paris', amount: { $gt: 10 } }`. */
export type StoreWhere = Readonly<Record<string, unknown>>;

/**
 * A parsed `where`. It is true or false for each row, never unknown: the only test that a null
 * passes is an `in` that lists null.
 */
export type StoreCondition =
  | { readonly kind: 'and' | 'or'; readonly conditions: readonly StoreCondition[] }
  | { readonly kind: 'not'; readonly condition: StoreCondition }
  | { readonly kind: 'in'; readonly field: string; readonly values: readonly StoreValue[] }
  | {
      readonly kind: 'compare';
      readonly field: string;
      readonly comparison: Comparison;
      readonly value: StoreValue;
    }
  | {
      readonly kind: 'like';
      readonly field: string;
      /** An RE2 pattern to search for in the value. Other types are converted to text first. */
      readonly pattern: string;
    };

/**
 * A custom `where` operator, which returns the `where` that it expands to. In that result, its own
 * name refers to the built-in operator. The operand is not validated, so check it.
 *
 * @example
 * $between: (field, [from, to]: number[]) => ({ [field]: { $gte: from, $lte: to } })
 */
export type CustomCondition = {
  expand(field: string, operand: unknown, schema: FieldSchema): StoreWhere;
}['expand'];

/** Flattens nested `and` nodes into the list of conditions that must all hold. */
export function conjunctsOf<Tree extends { kind: string; conditions?: readonly Tree[] }>(
  condition: Tree,
): Tree[] {
  return condition.kind === 'and' ? condition.conditions!.flatMap(conjunctsOf) : [condition];
}
