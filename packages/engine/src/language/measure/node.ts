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

/** How a value is set against the one that it is compared with. */
export type ComparisonMethod = 'absolute' | 'relative' | 'ratio';

/** A user's function of some values, which come as result rows have them. */
export type CellFunction = (...values: never[]) => unknown;

/** What a window makes of its cells: it reduces their values, or goes to one of them. */
export type WindowFunction =
  { reduce: Reduction | AnyAggregator } | { go: number | 'first' | 'last'; nonNull: boolean };

/** The cells that a window reads. */
export interface WindowNode {
  along: string;
  /** The levels at which it starts again, or `parent` for all but the finest. */
  partition: readonly Group[] | 'parent';
  reverse: boolean;
  range: readonly [from: number, to: number];
  excludeCurrent: boolean;
  filtered: boolean;
}

/** Where some levels move: to a fixed member, or to where a function of their members says. */
export type Move =
  { levels: readonly [string]; to: ValueInput } | { levels: readonly string[]; by: CellFunction };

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
  | { kind: 'timeOffset'; of: MeasureNode; using: string; offset: Duration; years: 'first' | 'all' }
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
  | { kind: 'folded'; of: readonly ExpressionNode[]; aggregator: AnyAggregator }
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
  | { kind: 'shift'; of: MeasureNode; moves: readonly Move[] }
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

/** What a measure of one kind computes. */
export type NodeOf<Kind extends MeasureNode['kind']> = Extract<MeasureNode, { kind: Kind }>;
