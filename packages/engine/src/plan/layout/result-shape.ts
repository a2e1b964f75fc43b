import { quote } from '../../language/error';
import { toGroups, type Group } from '../../language/group/group';
import type { MeasureNode } from '../../language/measure/node';
import { checkNames, positionOf, refuseQuery } from '../../language/query/check-query';
import type { Query } from '../../language/query/query';
import type { Calendar } from '../../language/time/calendar';
import type { Source } from '../../model/source';
import { bindGroup, type BoundGroup } from '../bind-group';
import { joinSets } from './sets';

/** A measure under its name in a query. */
export interface NamedMeasure {
  readonly name: string;
  readonly node: MeasureNode;
  /** Starts an error about it. */
  readonly owner: string;
}

/** A group in its place in a result. */
export interface Level {
  readonly group: BoundGroup;
  /** The positions of the levels of its axis, from the first to itself. */
  readonly path: readonly number[];
  readonly top?: { count: number; by: NamedMeasure; desc: boolean; other: boolean } | undefined;
}

/** The shape of a result: its levels, those of the rows first, and its measures. */
export interface ResultShape {
  readonly query: Query;
  /** The query's source, with the joins that its groups bring. */
  readonly source: Source;
  readonly levels: readonly Level[];
  readonly measures: readonly NamedMeasure[];
  /** The names of the levels, then of the measures. */
  readonly names: readonly string[];
}

/** Checks a query's groups against its source, and lays them out on their axes. */
export function resultShapeOf(query: Query, base: Source, calendar: Calendar): ResultShape {
  const measures = Object.entries(query.measures ?? {}).map(([name, { node }]) => ({
    name,
    node,
    owner: `The measure ${quote(name)}`,
  }));
  const levels: Level[] = [];
  let source = base;
  for (const [axis, input] of [query.groupBy, query.pivotBy].entries()) {
    const path: number[] = [];
    for (const written of toGroups(input)) {
      const inSets = written.sets && joinSets(written, source, calendar);
      source = inSets?.source ?? source;
      for (const bound of inSets?.groups ?? [bindGroup(written, source, calendar)]) {
        const group: BoundGroup =
          axis === 0 ? bound : { ...bound, column: { ...bound.column, pivoted: true } };
        path.push(levels.length);
        levels.push({ group, path: [...path], top: topOf(written, measures, query) });
      }
    }
  }
  const names = [
    ...levels.map(({ group }) => group.column.name),
    ...measures.map(({ name }) => name),
  ];
  checkNames(query, names);
  return { query, source, levels, measures, names };
}

function topOf(group: Group, measures: readonly NamedMeasure[], query: Query): Level['top'] {
  const { top: count, by = measures[0]?.name, desc = true, other = false } = group;
  if (count === undefined) return undefined;
  if (by === undefined)
    refuseQuery(query, `needs a measure by which to find the top of ${quote(group.field)}.`);
  const position = positionOf(
    by,
    measures.map(({ name }) => name),
    `find the top of ${quote(group.field)} by`,
  );
  return { count, by: measures[position]!, desc, other };
}
