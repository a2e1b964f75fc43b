import { ImkitError, quote, type Value } from '@imkit/engine';
import type { Feature } from 'geojson';
import { guessKeys, keysBy, propertyOf, toKey, type FeatureKey } from './feature-keys';
import { featuresOf } from './features';
import { isUrl, loadShape, type ShapeInput } from './shape';

/** Where a map's shapes come from, and how they meet its rows. */
export interface ShapeSource {
  /**
   * GeoJSON or TopoJSON, a registered name, or a URL. Below the top of a drill path, text can be a
   * template over the feature that was selected, such as `/counties/{name}.json`.
   */
  readonly shape?: ShapeInput | undefined;
  /** The object to draw, if the shape is a topology with several. */
  readonly object?: string | undefined;
  /** A property, `'id'` or a function. The default is whichever matches the most rows. */
  readonly featureKey?: FeatureKey | undefined;
}

/** A level of a drill path, with the values that were chosen above to get there. */
export interface ShapeLevel extends ShapeSource {
  readonly values: readonly Value[];
}

/** The shapes of a level, ready to meet rows. */
export interface Atlas {
  readonly features: readonly Feature[];
  /** The key of each feature, unless that is left to a guess. */
  readonly keys: readonly (string | undefined)[] | undefined;
  /** The features of the level above, and those of them that were chosen. */
  readonly above: readonly Feature[];
  readonly parents: readonly Feature[];
}

const PLACEHOLDER = /\$?\{\{?\s*([^{}]+?)\s*\}\}?/g;

/** Loads the last of some levels. It goes by way of the others, so a link needs no click. */
export async function loadAtlas(levels: readonly ShapeLevel[]): Promise<Atlas> {
  let atlas: Atlas = { features: [], keys: undefined, above: [], parents: [] };
  for (const { shape, object, featureKey, values } of levels) {
    if (shape === undefined) {
      const message =
        'The map has no shape. Give it GeoJSON, TopoJSON, a registered name or a URL.';
      throw new ImkitError('INVALID_SHAPE', message);
    }
    const { features: above, keys = guessKeys(above, values) } = atlas;
    const chosen = values.flatMap((value) => toKey(value) ?? []);
    const parents = above.filter((_, i) => chosen.some((key) => key === keys[i]));
    const shapes = await Promise.all(expand(shape, parents, values).map(loadShape));
    const features = shapes.flatMap((each) => featuresOf(each, object));
    atlas = {
      features,
      above,
      parents,
      keys: featureKey ? keysBy(features, featureKey) : undefined,
    };
  }
  return atlas;
}

/** A template gives one shape for each selected feature. */
function expand(
  shape: ShapeInput,
  parents: readonly Feature[],
  values: readonly Value[],
): ShapeInput[] {
  if (typeof shape !== 'string' || shape.search(PLACEHOLDER) < 0) return [shape];
  const refuse = (problem: string): never => {
    throw new ImkitError('INVALID_SHAPE', `The shape template ${quote(shape)} ${problem}`);
  };
  if (values.length === 0) refuse('has no level above it. Use it further down a drill path.');
  if (parents.length === 0) refuse(`found no feature for ${quote(values)}. Check featureKey.`);
  const escape = isUrl(shape) ? encodeURIComponent : String;
  const filled = parents.map((parent) =>
    shape.replace(PLACEHOLDER, (_, name: string) => {
      const value = propertyOf(parent, name.replace(/^properties\./, ''));
      if (typeof value === 'string' || typeof value === 'number') return escape(value);
      const known = Object.keys(parent.properties ?? {});
      return refuse(`names ${quote(name)}, which the feature lacks. It has ${quote(known)}.`);
    }),
  );
  return [...new Set(filled)];
}
