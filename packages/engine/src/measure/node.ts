import type { ExpressionNode } from '../expression/field-expression';
import type { Where } from '../filter/where';
import type { Aggregation } from '../scan/scan';
import type { Duration } from '../time/duration';
import type { Operator } from '../value/arithmetic';
import type { FieldType, Value } from '../value/value';

/** The ways to reduce the values of a measure over the members of a field. */
export type Reduction = Exclude<Aggregation, 'percentile'>;

/** How a value is set against the one that it is compared with. */
export type ComparisonMethod = 'absolute' | 'relative' | 'ratio';

/** A user's function of some values, which come as result rows have them. */
export type CellFunction = (...values: never[]) => unknown;

/** What a measure computes, as plain data. */
export type MeasureNode =
  | { kind: 'aggregate'; aggregation: Aggregation; of?: ExpressionNode; fraction?: number }
  | { kind: 'sql'; sql: string }
  | { kind: 'constant'; value: Value }
  | { kind: 'named'; name: string }
  | { kind: 'member'; level: string }
  | { kind: 'filtered'; of: MeasureNode; filters: readonly Where[] }
  | { kind: 'arithmetic'; operator: Operator; left: MeasureNode; right: MeasureNode }
  | { kind: 'mapped'; of: readonly MeasureNode[]; map: CellFunction; type: FieldType | undefined }
  | {
      kind: 'compared';
      of: MeasureNode;
      against: MeasureNode;
      method: ComparisonMethod | 'percent';
    }
  | { kind: 'timeOffset'; of: MeasureNode; using: string; offset: Duration }
  | {
      kind: 'periodShift';
      of: MeasureNode;
      year: string;
      /** The field that numbers the periods of a year, and how many a year has. */
      period: { field: string; perYear: number } | undefined;
      /** In periods if there are any, and otherwise in years. */
      offset: number | 'first';
    }
  | { kind: 'setShift'; of: MeasureNode; field: string; offset: number | 'first' }
  | { kind: 'parent'; of: MeasureNode; hierarchy: string | readonly string[]; depth: number }
  | { kind: 'rateBase'; of: MeasureNode; using: readonly string[] }
  | { kind: 'benchmark'; of: MeasureNode; against: string; reduction: Reduction };

/** What a measure of one kind computes. */
export type NodeOf<Kind extends MeasureNode['kind']> = Extract<MeasureNode, { kind: Kind }>;
