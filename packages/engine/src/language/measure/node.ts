import type { ExpressionNode } from '../field-expression';
import type { ValueInput } from '../filter/filter';
import type { Where } from '../filter/where';
import type { Group } from '../group/group';
import type { Duration } from '../time/duration';
import type { Operator } from '../value/arithmetic';
import type { FieldType, Value } from '../value/value';
import type { Aggregation } from './aggregation';
import type { AnyAggregator } from './aggregator';

/** The ways to reduce the values of a measure over the members of a field. */
export type Reduction = Exclude<Aggregation, 'percentile'>;

/** How `compare` combines two values: their difference, relative difference or ratio. */
export type ComparisonMethod = 'absolute' | 'relative' | 'ratio';

/** A user's function. It receives values in result row form, with times as ISO text. */
export type CellFunction = (...values: never[]) => unknown;

/** A window function: it either reduces a range of cells, or navigates to one cell. */
export type WindowFunction =
  { reduce: Reduction | AnyAggregator } | { go: number | 'first' | 'last'; nonNull: boolean };

/** The cells that a window reads. */
export interface WindowNode {
  along: string;
  /** The levels at which the window restarts, or `parent` for all levels but the finest. */
  partition: readonly Group[] | 'parent';
  reverse: boolean;
  /** Steps count members if both ends are numbers, and calendar time if either is a duration. */
  range: readonly [from: number | Duration, to: number | Duration];
  excludeCurrent: boolean;
  filtered: boolean;
}

/** The target of a shift: a fixed member of one level, or a function of some levels' members. */
export type LevelShift =
  { levels: readonly [string]; to: ValueInput } | { levels: readonly string[]; by: CellFunction };

/** What a measure computes, as plain data. */
export type MeasureNode =
  | { kind: 'aggregate'; aggregation: Aggregation; of?: ExpressionNode; fraction?: number }
  | { kind: 'sql'; sql: string }
  | { kind: 'constant'; value: Value }
  /** `body` stands in for the source's definition, as rewritten for a drill level. */
  | { kind: 'named'; name: string; body?: MeasureNode }
  | { kind: 'member'; level: string }
  | { kind: 'filtered'; of: MeasureNode; filters: readonly Where[] }
  | { kind: 'orElse'; of: MeasureNode; value: unknown }
  | { kind: 'arithmetic'; operator: Operator; left: MeasureNode; right: MeasureNode }
  | { kind: 'mapped'; of: readonly MeasureNode[]; map: CellFunction; type: FieldType | undefined }
  | {
      kind: 'compared';
      of: MeasureNode;
      against: MeasureNode;
      method: ComparisonMethod | 'percent' | 'rate';
    }
  | {
      kind: 'timeOffset';
      of: MeasureNode;
      using: string;
      offset: Duration;
      years: 'first' | 'all';
      likeForLike?: boolean;
      keepUnmatched?: boolean;
    }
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
  | { kind: 'benchmark'; of: MeasureNode; against: string; reduction: Reduction }
  | { kind: 'onBranch'; of: MeasureNode; branch: string }
  | { kind: 'context'; name: string; fallback: unknown }
  | { kind: 'lastUpdate' }
  | { kind: 'sumProduct'; of: readonly ExpressionNode[] }
  | { kind: 'customAggregate'; of: readonly ExpressionNode[]; aggregator: AnyAggregator }
  | {
      kind: 'switch';
      level: string;
      cases: readonly (readonly [member: ValueInput, then: MeasureNode])[];
      otherwise: MeasureNode;
      above: MeasureNode;
    }
  | { kind: 'argExtreme'; levels: readonly Group[]; of: MeasureNode; desc: boolean }
  | {
      kind: 'per';
      of: readonly MeasureNode[];
      levels: readonly Group[];
      reduce: Reduction | AnyAggregator;
    }
  | {
      kind: 'masked';
      of: MeasureNode;
      levels: readonly Group[];
      hides: 'above' | 'atOrBelow';
      mode: 'any' | 'all';
    }
  | ({ kind: 'window'; of: readonly MeasureNode[]; apply: WindowFunction } & WindowNode)
  | { kind: 'shift'; of: MeasureNode; moves: readonly LevelShift[] }
  /** A total over the hierarchies or, if it is marginal, over all others. */
  | { kind: 'total'; of: MeasureNode; hierarchies: readonly string[]; isMarginal: boolean }
  | { kind: 'lookup'; field: string }
  | {
      kind: 'storeLookup';
      store: string;
      keys: readonly (readonly [column: string, key: MeasureNode])[];
      column: string;
    }
  | {
      kind: 'custom';
      inputs: readonly (readonly [name: string, input: MeasureNode])[];
      evaluate: CellFunction;
      type: FieldType | undefined;
    };

/** The node type of one kind of measure. */
export type NodeOf<Kind extends MeasureNode['kind']> = Extract<MeasureNode, { kind: Kind }>;
