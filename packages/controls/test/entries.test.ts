import { readdirSync } from 'node:fs';
import * as imkit from 'imkit';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';

// Hoisted, so that it is in place before the first import.
const Worker = vi.hoisted(() => {
  const spy = vi.fn();
  vi.stubGlobal('Worker', spy);
  return spy;
});
afterEach(() => expect(Worker).not.toHaveBeenCalled());

const folder = new URL('../../../entries/', import.meta.url);
const entries = readdirSync(folder).filter((file) => file.endsWith('.ts'));

test.each(entries)('%s imports with no DOM', async (file) => {
  expect(globalThis.document).toBeUndefined();
  expect(Object.keys(await import(new URL(file, folder).pathname))).not.toEqual([]);
});

test('imkit/typed holds the very functions of imkit, and no others', async () => {
  expect({ ...(await import('imkit/typed')) }).toEqual({ ...imkit });
});

const components = Object.entries(imkit).filter(
  ([name, value]) =>
    /^[A-Z][a-z]/.test(name) && typeof value === 'function' && !(value.prototype instanceof Error),
);

const sales = [{ city: 'Paris', channel: 'Store', amount: 1, day: '2024-05-15' }];
const shape = { type: 'FeatureCollection', features: [] };

/** Enough for any visual: each takes the props that it knows. */
const props = {
  id: 'a',
  title: 'A title',
  source: 'sales',
  field: 'amount',
  step: 1,
  groupBy: 'city',
  longitude: 'amount',
  latitude: 'amount',
  shape,
};

/** The components that are no visual, with what shows that each has rendered. */
const others = {
  ColorProvider: [h(imkit.ColorProvider, { valueColors: {} }, 'A child'), 'A child'],
  ExportProvider: [h(imkit.ExportProvider, { formats: [] }, 'A child'), 'A child'],
  FilterBar: [h(imkit.FilterBar), 'No filters'],
  ServerStyles: [h(imkit.ServerStyles, { nonce: 'n' }), /<style nonce="n">.*--imkit-surface/s],
  SmallMultiples: [h(imkit.SmallMultiples, { by: 'channel' }, h(imkit.Bars, props)), props.title],
  StyleProvider: [
    h(imkit.StyleProvider, { layer: 'components' }, h(imkit.ServerStyles)),
    '@layer components.imkit',
  ],
  TextProvider: [h(imkit.TextProvider, { text: {} }, 'A child'), 'A child'],
  Toolbar: [h(imkit.Toolbar, {}, 'A child'), 'A child'],
};

test.each(components)('%s renders to a string with no DOM', (name, component) => {
  const complain = vi.spyOn(console, 'error').mockClear();
  const visual = name.endsWith('Layer')
    ? h(imkit.GeoMap, { title: props.title }, h(component, props))
    : h(component, { ...props, ...(name === 'Sankey' && { groupBy: ['city', 'channel'] }) });
  const [element, shown] = others[name] ?? [visual, props.title];
  const html = renderToString(h(imkit.IMProvider, { sources: { sales } }, element));
  expect(html).toMatch(shown);
  expect(complain).not.toHaveBeenCalled();
});
