import type { FilterInput } from '../filter/filter';
import type { Aggregation } from '../scan/scan';

/** The four operations of arithmetic. */
export type Operator = '+' | '-' | '*' | '/';

/** What a measure computes, as plain data. */
export type MeasureNode =
  | {
      readonly kind: 'aggregate';
      readonly aggregation: Aggregation;
      readonly field?: string | undefined;
    }
  | { readonly kind: 'constant'; readonly value: number }
  | {
      readonly kind: 'filtered';
      readonly of: MeasureNode;
      readonly filters: readonly FilterInput[];
    }
  | {
      readonly kind: 'arithmetic';
      readonly operator: Operator;
      readonly left: MeasureNode;
      readonly right: MeasureNode;
    };
