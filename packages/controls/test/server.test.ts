import {
  Bars,
  DataTable,
  FilterBar,
  Histogram,
  IMProvider,
  Kpi,
  PivotTable,
  RangeFilter,
  Slicer,
  TextSearch,
  TimeRangeFilter,
  TimeRangePicker,
  Trend,
} from 'imkit';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

test.each(['classic', 'modern'])('a %s dashboard renders to a string with no DOM', (skin) => {
  const complain = vi.spyOn(console, 'error');
  const sales = [{ city: '<b>Paris</b>', amount: 1, day: '2024-05-15' }];
  const filters = [{ field: 'city', values: ['<b>Paris</b>'] }];
  const html = renderToString(
    h(
      IMProvider,
      { sources: { sales }, filters },
      h(FilterBar, { skin, history: true }),
      h(Kpi, { id: 'a', source: 'sales' }),
      h(Bars, { id: 'b', source: 'sales', groupBy: 'city', title: 'Cities' }),
      h(Histogram, { id: 'c', source: 'sales', field: 'amount', step: 1 }),
      h(Trend, { id: 'd', source: 'sales', groupBy: { field: 'day', granularity: 'DAY' } }),
    ),
  );
  expect(html.match(/aria-busy="true"/g)).toHaveLength(4);
  expect(html).toContain('>Cities<');
  expect(html).toContain('&lt;b&gt;Paris&lt;/b&gt;');
  // A strict content security policy refuses both.
  expect(html).not.toMatch(/<style| style=/);
  expect(complain).not.toHaveBeenCalled();
});

test('every table and control renders its card to a string with no DOM', () => {
  const sales = [{ city: 'Paris', amount: 1, day: '2024-05-15' }];
  const visuals = [
    h(PivotTable, { id: 'a', source: 'sales', groupBy: 'city' }),
    h(DataTable, { id: 'b', source: 'sales' }),
    h(DataTable, { id: 'c', behind: 'a' }),
    h(Slicer, { id: 'd', source: 'sales', field: 'city' }),
    h(TextSearch, { id: 'e', source: 'sales', field: 'city' }),
    h(RangeFilter, { id: 'f', source: 'sales', field: 'amount' }),
    h(TimeRangeFilter, { id: 'g', source: 'sales', field: 'day' }),
    h(TimeRangePicker, { id: 'h', source: 'sales', field: 'day' }),
  ];
  const html = renderToString(h(IMProvider, { sources: { sales } }, ...visuals));
  expect(html.match(/aria-busy="true"/g)).toHaveLength(8);
});
