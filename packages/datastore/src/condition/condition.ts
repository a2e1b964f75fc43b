import type { Comparison } from '@imkit/engine';
import type { StoreValue } from '../row/store-value';
import type { FieldSchema } from '../schema/schema';

/** Which rows are meant, such as `{ city: 'Paris', amount: { $gt: 10 } }`. */
export type StoreWhere = Readonly<Record<string, unknown>>;

/** A parsed `where`. It is true or false for each row: null passes only an `in` that lists it. */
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
      /** An RE2 expression to find in the value, or in its text if it is not a string. */
      readonly pattern: string;
    };

/**
 * An operator of your own. It gives the `where` that it stands for, in which its own name means
 * the core operator. Its operand is as the caller wrote it, so check it.
 */
export type CustomCondition = {
  expand(field: string, operand: unknown, schema: FieldSchema): StoreWhere;
}['expand'];

/** The parts of a condition that must all hold. */
export function conjunctsOf<Tree extends { kind: string; conditions?: readonly Tree[] }>(
  condition: Tree,
): Tree[] {
  return condition.kind === 'and' ? condition.conditions!.flatMap(conjunctsOf) : [condition];
}
