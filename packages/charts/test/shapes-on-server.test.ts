import { IMProvider } from '@imkit/hooks';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import {
  Gauge,
  GeoMap,
  Pie,
  PointLayer,
  Sankey,
  ShapeLayer,
  Sunburst,
  TreeMap,
  VectorMap,
} from '../src';

const sources = { rows: [{ a: 'x', b: 1 }] };
const props = { id: 'it', source: 'rows', groupBy: 'a' };

test.each(
  Object.entries({
    Pie: h(Pie, props),
    TreeMap: h(TreeMap, props),
    Sunburst: h(Sunburst, props),
    Sankey: h(Sankey, { ...props, groupBy: ['a', 'b'] }),
    Gauge: h(Gauge, { id: 'it', source: 'rows' }),
    VectorMap: h(VectorMap, { ...props, shape: '/shape.json' }),
    GeoMap: h(
      GeoMap,
      { id: 'it' },
      h(ShapeLayer, { ...props, id: 'shapes', shape: '/shape.json' }),
      h(PointLayer, { ...props, id: 'points', longitude: 'b', latitude: 'b' }),
    ),
  }),
)('%s renders a placeholder with no DOM', (_, visual) => {
  expect(renderToString(h(IMProvider, { sources }, visual))).toMatch(/data-visual="it".*Loading/);
});
