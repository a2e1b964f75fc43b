import { ImkitError, quote, type Value } from '@imkit/engine';
import type { Feature } from 'geojson';
import { guessKeys, keysBy, propertyOf, toKey, type FeatureKey } from './feature-keys';
import { featuresOf } from './features';
import { isUrl, loadShape, type ShapeInput } from './shape';

/** Where a map's shapes come from, and how they are matched to rows. */
export interface ShapeSource {
  /**
   * GeoJSON, TopoJSON, a name given to `registerShape`, or a URL. Below the first drill level, a
   * string can be a template that is filled from the selected feature's properties, such as
   * `/counties/{name}.json`.
   */
  readonly shape?: ShapeInput | undefined;
  /** The object to draw, if the shape is a topology with several. */
  readonly object?: string | undefined;
  /**
   * What to match with the group's values: a property's name, `'id'` or a function. The default is
   * the id or property that matches the most rows.
   */
  readonly featureKey?: FeatureKey | undefined;
}

/** A level of a drill path, with the values that were selected on the level above. */
export interface ShapeLevel extends ShapeSource {
  readonly values: readonly Value[];
}

/** The loaded features of one drill level. */
export interface LevelShapes {
  readonly features: readonly Feature[];
  /**
   * The key of each feature. Undefined with no `featureKey`, when keys are guessed from the rows.
   */
  readonly keys: readonly (string | undefined)[] | undefined;
  /** The features of the previous level. `parents` are those that were selected. */
  readonly previousFeatures: readonly Feature[];
  readonly parents: readonly Feature[];
}

const PLACEHOLDER = /\$?\{\{?\s*([^{}]+?)\s*\}\}?/g;

/**
 * Loads the shapes of the last level. It resolves every earlier level first, so a drill that is
 * restored from a link works without a click.
 */
export async function loadLevelShapes(levels: readonly ShapeLevel[]): Promise<LevelShapes> {
  let levelShapes: LevelShapes = {
    features: [],
    keys: undefined,
    previousFeatures: [],
    parents: [],
  };
  for (const { shape, object, featureKey, values } of levels) {
    if (shape === undefined) {
      const message =
        'The map has no shape. Give it GeoJSON, TopoJSON, a registered name or a URL.';
      throw new ImkitError('INVALID_SHAPE', message);
    }
    const { features: previousFeatures, keys = guessKeys(previousFeatures, values) } = levelShapes;
    const selected = values.flatMap((value) => toKey(value) ?? []);
    const parents = previousFeatures.filter((_, i) => selected.some((key) => key === keys[i]));
    const shapes = await Promise.all(expand(shape, parents, values).map(loadShape));
    const features = shapes.flatMap((each) => featuresOf(each, object));
    levelShapes = {
      features,
      previousFeatures,
      parents,
      keys: featureKey ? keysBy(features, featureKey) : undefined,
    };
  }
  return levelShapes;
}

/** Expands a template to one shape for each selected feature. */
function expand(
  shape: ShapeInput,
  parents: readonly Feature[],
  values: readonly Value[],
): ShapeInput[] {
  if (typeof shape !== 'string' || shape.search(PLACEHOLDER) < 0) return [shape];
  const fail = (problem: string): never => {
    throw new ImkitError('INVALID_SHAPE', `The shape template ${quote(shape)} ${problem}`);
  };
  if (values.length === 0) fail('has no level above it. Use it further down a drill path.');
  if (parents.length === 0) fail(`found no feature for ${quote(values)}. Check featureKey.`);
  const escape = isUrl(shape) ? encodeURIComponent : String;
  const filled = parents.map((parent) =>
    shape.replace(PLACEHOLDER, (_, name: string) => {
      const value = propertyOf(parent, name.replace(/^properties\./, ''));
      if (typeof value === 'string' || typeof value === 'number') return escape(value);
      const known = Object.keys(parent.properties ?? {});
      return fail(`names ${quote(name)}, which the feature lacks. It has ${quote(known)}.`);
    }),
  );
  return [...new Set(filled)];
}
