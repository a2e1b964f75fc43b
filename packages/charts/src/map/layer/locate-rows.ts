import { ImkitError, rowKind, type Result, type ResultColumn, type Row } from '@imkit/engine';
import { numberIn } from '../../axis/series';
import type { LevelShapes } from '../shape/level-shapes';
import { guessKeys, toKey } from '../shape/feature-keys';
import type { FeatureRow, LocatedRows } from './layer';

/** The names of the coordinate columns in a point layer's result. */
const COORDINATES = ['longitude', 'latitude'];

/** Matches each feature to the row with the same key. The first measure sets the colour. */
export function joinToShapes(result: Result, levelShapes: LevelShapes): LocatedRows {
  const { rows, columns } = result;
  const [group, ...others] = columns.filter(({ role }) => role === 'group');
  if (!group || others.length > 0) {
    const message = 'Shapes take one group, whose values name the features. Give it as groupBy.';
    throw new ImkitError('INVALID_QUERY', message);
  }
  const members = rows.filter((row) => rowKind(row, group.name) === 'member');
  const values = members.map((row) => row[group.name] ?? null);
  const { features, previousFeatures, parents, keys = guessKeys(features, values) } = levelShapes;
  const indexes = new Map(values.map((value, i) => [toKey(value), i]));
  indexes.delete(undefined);
  const featureRows = features
    .map((feature, i) => ({ feature, index: indexes.get(keys[i]) ?? members.length }))
    .sort((a, b) => a.index - b.index)
    .map(({ feature, index }) => ({ feature, row: members[index] }));
  const colorBy = columns.find(({ role }) => role === 'measure');
  return { result, featureRows, colorBy, sizeBy: undefined, previousFeatures, parents };
}

/**
 * Makes a point for each row with coordinates. The first measure sets its size, and the second its
 * colour.
 */
export function toPoints(result: Result): LocatedRows {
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
  const featureRows = result.rows.flatMap((row) => pointOf(row, axes) ?? []);
  return {
    result: { ...result, columns },
    featureRows,
    colorBy,
    sizeBy,
    previousFeatures: [],
    parents: [],
  };
}

function pointOf(row: Row, axes: readonly ResultColumn[]): FeatureRow | undefined {
  const coordinates = axes.flatMap((axis) => numberIn(row, axis) ?? []);
  if (coordinates.length < 2) return undefined;
  const geometry = { type: 'Point', coordinates } as const;
  return { row, feature: { type: 'Feature', properties: null, geometry } };
}
