import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { geoArea } from 'd3-geo';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { cities, countries } from '../../../test/shapes';
import { joinToShapes } from '../layer/locate-rows';
import { createProjector } from '../view/projector';
import { loadLevelShapes } from './level-shapes';
import { registerShape } from './shape';

const load = (top, ...below) => loadLevelShapes([{ values: [], ...top }, ...below]);
const namesIn = (features) => features.map(({ properties }) => properties.name);

/** The features that some values of a group find. */
function found(levelShapes, values) {
  const result = { rows: values.map((x) => ({ x })), columns: [{ name: 'x', role: 'group' }] };
  return joinToShapes(result, levelShapes).featureRows.flatMap(({ row, feature }) =>
    row ? feature : [],
  );
}

afterEach(() => vi.unstubAllGlobals());

describe('the states of vega-datasets, whose ids are FIPS numbers', () => {
  const demo = createRequire(resolve(import.meta.dirname, '../../../../../apps/demo/package.json'));
  const file = resolve(demo.resolve('vega-datasets'), '../../data/us-10m.json');
  const shape = JSON.parse(readFileSync(file, 'utf8'));

  test('meet postal codes through a function', async () => {
    const featureKey = ({ id }) => ({ 6: 'CA', 48: 'TX' })[id];
    const levelShapes = await load({ shape, object: 'states', featureKey });
    expect(found(levelShapes, ['TX', null, 'CA', 'XX']).map(({ id }) => id)).toEqual([48, 6]);
  });

  test('meet codes with a leading zero by their id', async () => {
    const levelShapes = await load({ shape, object: 'states' });
    expect(found(levelShapes, ['06']).map(({ id }) => id)).toEqual([6]);
  });

  test('lie with Alaska below California in Albers USA, which has no Puerto Rico', async () => {
    const [alaska, california] = found(await load({ shape, object: 'states' }), [2, 6]);
    const projector = createProjector('albersUsa');
    expect(projector.project(alaska).center.y).toBeGreaterThan(
      projector.project(california).center.y,
    );
    expect(projector.pointAt([-66, 18.4])).toBeUndefined();
  });

  test('need an object', async () => {
    await expect(load({ shape, object: 'state' })).rejects.toThrow('Did you mean "states"?');
  });
});

test('standard GeoJSON covers its inside, not the rest of the globe', async () => {
  const { features } = await load({ shape: countries });
  expect(Math.max(...features.map(geoArea))).toBeLessThan(0.1);
});

describe('a template', () => {
  registerShape('of France', cities.France);
  registerShape('of Japan', cities.Japan);
  const drill = (shape, ...values) => load({ shape: countries }, { shape, values });

  test.each(['of {name}', 'of {{ name }}', 'of ${name}'])('can be written %s', async (shape) => {
    const { features, parents } = await drill(shape, 'Japan');
    expect([namesIn(parents), namesIn(features)]).toEqual([['Japan'], ['Osaka', 'Tokyo']]);
  });

  test('gives the shapes of every selected feature', async () => {
    expect((await drill('of {name}', 'Japan', 'France')).features).toHaveLength(5);
  });

  test('keeps a property within its part of a URL', async () => {
    const fetch = vi.fn(async () => Response.json(cities.Japan));
    vi.stubGlobal('fetch', fetch);
    const shape = { ...countries.features[0], properties: { code: 'x', name: 'a b/c?' } };
    await load({ shape }, { shape: '/parts/{name}.json', values: ['x'] });
    expect(fetch.mock.calls).toEqual([['/parts/a%20b%2Fc%3F.json']]);
  });

  test('says what it could not fill', async () => {
    await expect(drill('of {code}', 'Japan')).rejects.toThrow(
      'names "code", which the feature lacks',
    );
    await expect(drill('of {name}', 'Peru')).rejects.toThrow('found no feature for ["Peru"]');
  });
});

test('a URL is fetched again after a failure, but not after a success', async () => {
  const answers = [new Response('<html>'), Response.json(countries)];
  vi.stubGlobal('fetch', async () => answers.shift());
  await expect(load({ shape: 'all.json' })).rejects.toMatchObject({ code: 'UNREACHABLE' });
  const first = await load({ shape: 'all.json' });
  expect((await load({ shape: 'all.json' })).features[0]).toBe(first.features[0]);
});

test('what is not a shape is refused', async () => {
  await expect(load({ shape: { rows: [] } })).rejects.toThrow('not map data');
  await expect(load({ shape: 'of Frnace' })).rejects.toThrow('Did you mean "of France"?');
  await expect(load({})).rejects.toThrow('has no shape');
});
