import { filter } from '@imkit/engine';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { amountBy, salesEngine, settle } from '../test/sales';
import { IMProvider, useDrill, useFilters, useHistory, useVisual } from '.';

function Page() {
  const { status } = useVisual({ id: 'kpi', query: amountBy() });
  return [status, useFilters()[0].values, useDrill('kpi').level, useHistory().canUndo].join();
}

test('with no DOM, a dashboard renders its filters and placeholders, and scans nothing', async () => {
  const { engine, scans } = salesEngine();
  const props = { engine, url: true, filters: [filter('country').in('FR')] };
  expect(renderToString(createElement(IMProvider, props, createElement(Page)))).toBe(
    'loading,FR,0,false',
  );
  await settle();
  expect(scans).toEqual([]);
});
