import { Measure } from '../measure/measure';
import type { Value } from '../value/value';
import type { Query } from './query';
import type { Row, RowFlags } from './result';

type Each<List> = List extends readonly (infer Item)[] ? Item : List;

type GroupName<G> = G extends string
  ? G
  : G extends { as: infer Name extends string; field: infer Member extends string; sets: object }
    ? Name | Member
    : G extends { as: infer Name extends string }
      ? Name
      : G extends { field: infer Name extends string }
        ? Name
        : never;

type GroupValue<G> = G extends { granularity: string }
  ? string | null
  : G extends { step: number }
    ? number | null
    : Value;

type Part<Q, Key extends string> = Key extends keyof Q ? NonNullable<Q[Key]> : never;

type GroupCells<Q> = {
  readonly [G in Each<Part<Q, 'groupBy' | 'pivotBy'>> as GroupName<G>]: GroupValue<G>;
};

type MeasureCells<Measures> = {
  readonly [Name in keyof Measures]: Measures[Name] extends Measure<infer Type> ? Type : never;
};

type SelectedCells<Fields> = Readonly<
  Record<Fields extends '*' ? string : Each<Fields> & string, Value>
>;

/** The type of the rows that a query gives. */
export type RowOf<Q extends Query> = Query extends Q
  ? Row
  : RowFlags &
      GroupCells<Q> &
      SelectedCells<Part<Q, 'select'>> &
      ('measures' extends keyof Q ? MeasureCells<Part<Q, 'measures'>> : unknown);
