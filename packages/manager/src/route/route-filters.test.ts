import { createEngine, filter } from '@imkit/engine';
import { expect, test } from 'vitest';
import { SALES } from '../../test/dashboard';
import { bindToSource } from '../filter/resolve-filter';
import { SourceResolver } from '../source-resolver';
import { routeFilters } from './route-filters';

const engine = createEngine({ sources: { sales: SALES } });
const sales = await engine.describe('sales');
const sources = new SourceResolver(engine);
const sent = (field, sender) =>
  bindToSource({ ...filter(field).in('x'), sender }, sales, engine.calendar);

// The visual groups by country and city. It sent the first filter, and another sent the rest.
const filters = [sent('country', 'me'), sent('city', 'other'), sent('product', 'other')];
const query = { source: 'sales', groupBy: ['country', 'city'] };
const fields = (list) => list.map(({ mapped }) => mapped.field);

test.each([
  [{}, ['city', 'product'], ['country']],
  [{ receive: false }, [], ['country']],
  [{ clientFilters: true }, ['product'], ['country', 'city']],
  [{ clientFilters: false }, ['country', 'city', 'product'], []],
  [{ serverFilters: ['product'] }, ['product'], ['country']],
  [{ clientFilters: true, serverFilters: [] }, [], ['country', 'city']],
  [{ clientFilters: true, serverFilters: ['country'] }, ['country'], ['city']],
])('the rule %j queries by %j and highlights %j', (rule, server, client) => {
  const route = routeFilters({ id: 'me', query, rule }, { filters, settled: filters }, sources);
  expect([fields(route.server), fields(route.client)]).toEqual([server, client]);
  expect((route.query.filters ?? []).map(({ field }) => field)).toEqual(server);
});

test('filterConditions overrides clientFilters and serverFilters', () => {
  const decisions = {
    country: { execute: true },
    city: { execute: true, client: true },
    product: {},
  };
  const rule = { clientFilters: true, serverFilters: ['product'] };
  const visual = { id: 'me', query, rule, conditions: ({ field }) => decisions[field] };
  const route = routeFilters(visual, { filters, settled: filters }, sources);
  expect([fields(route.server), fields(route.client)]).toEqual([['country'], ['city']]);
});

test('a disabled filter reaches nothing', () => {
  const off = filters.map((each) => ({ ...each, disabled: true }));
  const route = routeFilters({ id: 'me', query }, { filters: off, settled: off }, sources);
  expect([route.query, route.client]).toEqual([query, []]);
});
