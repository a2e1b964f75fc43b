import { ImkitError, isNumeric, type Result, type ResultColumn } from '@imkit/engine';
import type { PlotSettings } from '../annotation/annotate';
import type { AxisOptions } from '../axis/axis-options';
import { namedColumn } from '../chart/named-column';

/** The names of the groups or measures that place and size a scatter's points, and its axes. */
export interface ScatterSettings extends PlotSettings {
  readonly xAxis?: AxisOptions | undefined;
  readonly yAxis?: AxisOptions | undefined;
  readonly x?: string | undefined;
  readonly y?: string | undefined;
  readonly size?: string | undefined;
}

/** The columns that set the position, size, label and colour of the points. */
export interface Channels {
  readonly x: ResultColumn;
  readonly y: ResultColumn;
  readonly size: ResultColumn | undefined;
  /** The group that labels a point. Undefined if a group is used as an axis. */
  readonly name: ResultColumn | undefined;
  readonly colors: readonly ResultColumn[];
  /** Whether the axes are the first two groups, so that an area is a range of each. */
  readonly hasFieldAxes: boolean;
}

/**
 * Assigns columns to channels. By default, the axes are the first two groups if both are numeric,
 * and otherwise the first two measures.
 */
export function channelsOf({ columns }: Result, settings: ScatterSettings): Channels {
  const numeric = columns.filter(({ type }) => isNumeric(type));
  const groups = columns.filter(({ role }) => role === 'group');
  const measures = numeric.filter(({ role }) => role === 'measure');
  const [namedX, namedY, namedSize] = (['x', 'y', 'size'] as const).map((prop) => {
    const name = settings[prop];
    return name === undefined ? undefined : namedColumn(prop, name, numeric);
  });
  const pair = groups.slice(0, 2).filter((group) => numeric.includes(group));
  const unassigned = [...(pair.length === 2 ? pair : []), ...measures].filter(
    (column) => ![namedX, namedY, namedSize].includes(column),
  );
  const x = namedX ?? unassigned.shift();
  const y = namedY ?? unassigned.shift();
  if (!x || !y) {
    const message =
      'A scatter needs two numbers for each point. Give it two measures, or two numeric groups.';
    throw new ImkitError('INVALID_QUERY', message);
  }
  const rest = groups.filter((group) => group !== x && group !== y);
  const name = rest.length === groups.length ? rest.shift() : undefined;
  const size = namedSize ?? unassigned.find(({ role }) => role === 'measure');
  return { x, y, size, name, colors: rest, hasFieldAxes: x === groups[0] && y === groups[1] };
}
