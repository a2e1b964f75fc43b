import type { Value } from '@imkit/engine';
import type { Feature } from 'geojson';

/**
 * How to get the group value that a feature represents: a property's name, `'id'`, or a function.
 */
export type FeatureKey = string | ((feature: Feature) => Value | undefined);

/**
 * Reads a feature's property. For `id`, the feature's own id comes before a property of that name.
 */
export function propertyOf({ id, properties }: Feature, name: string): unknown {
  if (name === 'id' && id !== undefined) return id;
  return properties && Object.hasOwn(properties, name) ? properties[name] : undefined;
}

/** Normalizes a value for matching. Codes such as "06" and 6 are equal, since files use both. */
export function toKey(value: unknown): string | undefined {
  const isPlain = ['string', 'number', 'boolean'].includes(typeof value);
  return isPlain ? String(value).replace(/^0+(?=\d+$)/, '') : undefined;
}

/** The key of each feature, according to a `featureKey`. */
export function keysBy(features: readonly Feature[], key: FeatureKey): (string | undefined)[] {
  return features.map((each) => toKey(typeof key === 'string' ? propertyOf(each, key) : key(each)));
}

/** The key of each feature, using the id or property that matches the most values. */
export function guessKeys(
  features: readonly Feature[],
  values: readonly Value[],
): (string | undefined)[] {
  const wanted = new Set(values.flatMap((value) => toKey(value) ?? []));
  const names = new Set(['id', 'name', ...Object.keys(features[0]?.properties ?? {})]);
  const guesses = [...names].map((name) => {
    const keys = keysBy(features, name);
    return { keys, hits: new Set(keys.filter((key) => key !== undefined && wanted.has(key))).size };
  });
  return guesses.reduce((best, guess) => (guess.hits > best.hits ? guess : best)).keys;
}
