import { Bars, FilterBar, Histogram, IMProvider, Kpi, Trend } from 'imkit';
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
