import { ImkitError, rowKind, type Result, type ResultColumn, type Row } from '@imkit/engine';
import { numberIn } from '../../axis/series';
import type { Atlas } from '../shape/atlas';
import { guessKeys, toKey } from '../shape/feature-keys';
import type { Place, Placed } from './layer';

/** The names under which a result of points has their coordinates. */
const COORDINATES = ['longitude', 'latitude'];

/** Gives each feature the row of its key. The first measure colours it. */
export function placeOnShapes(result: Result, atlas: Atlas): Placed {
  const { rows, columns } = result;
  const [group, ...others] = columns.filter(({ role }) => role === 'group');
  if (!group || others.length > 0) {
    const message = 'Shapes take one group, whose values name the features. Give it as groupBy.';
    throw new ImkitError('INVALID_QUERY', message);
  }
  const members = rows.filter((row) => rowKind(row, group.name) === 'member');
  const values = members.map((row) => row[group.name] ?? null);
  const { features, above, parents, keys = guessKeys(features, values) } = atlas;
  const indexes = new Map(values.map((value, i) => [toKey(value), i]));
  indexes.delete(undefined);
  const places = features
    .map((feature, i) => ({ feature, index: indexes.get(keys[i]) ?? members.length }))
    .sort((a, b) => a.index - b.index)
    .map(({ feature, index }) => ({ feature, row: members[index] }));
  const colorBy = columns.find(({ role }) => role === 'measure');
  return { result, places, colorBy, sizeBy: undefined, above, parents };
}

/** Makes a point of each row that has coordinates. The first measure sizes it, the second colours it. */
export function placeAsPoints(result: Result): Placed {
  const axes = COORDINATES.flatMap(
    (axis) => result.columns.find(({ name }) => name === axis) ?? [],
  );
  if (axes.length < 2) {
    const message =
      'A drill level that replaces the measures of points must give "longitude" and "latitude" among them.';
    throw new ImkitError('INVALID_DRILL', message);
  }
  const columns = result.columns.filter((each) => each.role === 'group' || !axes.includes(each));
  const [sizeBy, colorBy] = columns.filter(({ role }) => role === 'measure');
  const places = result.rows.flatMap((row) => pointOf(row, axes) ?? []);
  return { result: { ...result, columns }, places, colorBy, sizeBy, above: [], parents: [] };
}

function pointOf(row: Row, axes: readonly ResultColumn[]): Place | undefined {
  const coordinates = axes.flatMap((axis) => numberIn(row, axis) ?? []);
  if (coordinates.length < 2) return undefined;
  const geometry = { type: 'Point', coordinates } as const;
  return { row, feature: { type: 'Feature', properties: null, geometry } };
}
