import { quote } from '../../language/error';
import { toGroups, type Group } from '../../language/group/group';
import type { MeasureNode } from '../../language/measure/node';
import { checkColumnNames, indexOfName, refuseQuery } from '../../language/query/check-query';
import type { Query } from '../../language/query/query';
import type { Calendar } from '../../language/time/calendar';
import type { Source } from '../../model/source';
import { bindGroup, type BoundGroup } from '../bind-group';
import { joinSets } from './sets';

/** A measure under its name in a query. */
export interface NamedMeasure {
  readonly name: string;
  readonly node: MeasureNode;
  /** The subject of error messages about the measure: `The measure "total"`. */
  readonly errorSubject: string;
}

/** A group with its position on the row or column axis of a result. */
export interface Level {
  readonly group: BoundGroup;
  /** The indexes of the levels on the same axis, from the outermost down to this one. */
  readonly path: readonly number[];
  /** Whether the group asks for its members that have no rows. */
  readonly fills?: boolean | undefined;
  readonly top?: { count: number; by: NamedMeasure; desc: boolean; other: boolean } | undefined;
}

/** The structure of a result: its levels (`groupBy`, then `pivotBy`) and its measures. */
export interface ResultShape {
  readonly query: Query;
  /** The query's source, plus the joins that grouping into sets adds. */
  readonly source: Source;
  readonly levels: readonly Level[];
  readonly measures: readonly NamedMeasure[];
  /** The names of the levels, then of the measures. */
  readonly names: readonly string[];
}

/** Validates a query's groups against its source, and assigns them to the row and column axes. */
export function resultShapeOf(query: Query, base: Source, calendar: Calendar): ResultShape {
  const measures = Object.entries(query.measures ?? {}).map(([name, { node }]) => ({
    name,
    node,
    errorSubject: `The measure ${quote(name)}`,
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
        levels.push({
          group,
          path: [...path],
          fills: written.fill,
          top: topOf(written, measures, query),
        });
      }
    }
  }
  const names = [
    ...levels.map(({ group }) => group.column.name),
    ...measures.map(({ name }) => name),
  ];
  checkColumnNames(query, names);
  return { query, source, levels, measures, names };
}

function topOf(group: Group, measures: readonly NamedMeasure[], query: Query): Level['top'] {
  const { top: count, by = measures[0]?.name, desc = true, other = false } = group;
  if (count === undefined) return undefined;
  if (by === undefined)
    refuseQuery(query, `needs a measure by which to find the top of ${quote(group.field)}.`);
  const position = indexOfName(
    by,
    measures.map(({ name }) => name),
    `find the top of ${quote(group.field)} by`,
  );
  return { count, by: measures[position]!, desc, other };
}
