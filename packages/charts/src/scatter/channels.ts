import { ImkitError, isNumeric, type Result, type ResultColumn } from '@imkit/engine';
import { namedColumn } from '../chart/named-column';

/** The names of the groups or measures that place and size a scatter's points. */
export interface ScatterSettings {
  readonly x?: string | undefined;
  readonly y?: string | undefined;
  readonly size?: string | undefined;
}

/** What each column of a result does in a scatter. */
export interface Channels {
  readonly x: ResultColumn;
  readonly y: ResultColumn;
  readonly size: ResultColumn | undefined;
  /** The group that names a point, unless its place does. */
  readonly name: ResultColumn | undefined;
  readonly colors: readonly ResultColumn[];
  /** Whether the axes are the first two groups, so that an area is a range of each. */
  readonly isOfFields: boolean;
}

/** Places points by the first two groups if both are numbers, and else by the first two measures. */
export function channelsOf({ columns }: Result, settings: ScatterSettings): Channels {
  const numeric = columns.filter(({ type }) => isNumeric(type));
  const groups = columns.filter(({ role }) => role === 'group');
  const measures = numeric.filter(({ role }) => role === 'measure');
  const [namedX, namedY, namedSize] = (['x', 'y', 'size'] as const).map((prop) => {
    const name = settings[prop];
    return name === undefined ? undefined : namedColumn(prop, name, numeric);
  });
  const pair = groups.slice(0, 2).filter((group) => numeric.includes(group));
  const free = [...(pair.length === 2 ? pair : []), ...measures].filter(
    (column) => ![namedX, namedY, namedSize].includes(column),
  );
  const x = namedX ?? free.shift();
  const y = namedY ?? free.shift();
  if (!x || !y) {
    const message =
      'A scatter needs two numbers for each point. Give it two measures, or two numeric groups.';
    throw new ImkitError('INVALID_QUERY', message);
  }
  const rest = groups.filter((group) => group !== x && group !== y);
  const name = rest.length === groups.length ? rest.shift() : undefined;
  const size = namedSize ?? free.find(({ role }) => role === 'measure');
  return { x, y, size, name, colors: rest, isOfFields: x === groups[0] && y === groups[1] };
}
