import { createEngine, filter, memoryProvider } from '@imkit/engine';
import { expect, test } from 'vitest';
import { amountBy, chips, record, SALES, salesEngine, total } from '../../test/dashboard';
import { describeFilter } from '../filter/describe-filter';
import { createInteractionManager } from '../manager';

const FR = filter('country').in('FR');

test('starting filters have their ids, labels and dates before their source is described', async () => {
  const { engine } = salesEngine();
  const filters = [FR, filter('day').ge('2024-03-01').lt('2024-04-01')];
  const im = createInteractionManager({ engine, filters });
  const before = im.getFilters();
  expect(before.map((each) => describeFilter(each, engine))).toEqual([
    { label: 'Country', operation: 'in', values: ['FR'] },
    { label: 'day', operation: 'between', values: ['Mar 1, 2024 – Mar 31, 2024'] },
  ]);
  await im.idle();
  expect(im.getFilters().map(({ id }) => id)).toEqual(before.map(({ id }) => id));
});

test('a starting filter can be removed before its provider has described its label', async () => {
  const columns = [{ name: 'country', type: 'string', label: 'Country' }];
  const provider = { ...memoryProvider({}), describe: async () => ({ columns }) };
  const engine = createEngine({ sources: { sales: { provider } } });
  const im = createInteractionManager({ engine, filters: [FR] });
  await im.removeFilter(im.getFilters()[0]);
  expect(chips(im)).toEqual([]);
});

test('a starting filter outlasts a source that is down, and applies when it is back', async () => {
  const memory = memoryProvider({ sales: SALES });
  const provider = { ...memory, describe: () => Promise.reject(new Error('No connection.')) };
  const engine = createEngine({ sources: { sales: { provider }, stock: [{ units: 7 }] } });
  const im = createInteractionManager({ engine, filters: [FR] });
  const kpi = im.register({ id: 'kpi', query: amountBy() });
  await im.idle();
  await expect(im.updateFilters([filter('city').in('Lyon')])).rejects.toThrow('No connection.');
  provider.describe = memory.describe;
  await kpi.retry();
  expect(total(kpi)).toBe(7);
});

test('a saved filter on a field that cannot be filtered is left out, with a notification', async () => {
  const initial = { function: (city) => city[0], dependencies: ['city'] };
  const engine = createEngine({ sources: { sales: { data: SALES, fields: { initial } } } });
  const im = createInteractionManager({ engine });
  const notices = record(im, 'notification');
  await im.restore({ version: 1, filters: [FR, filter('initial').in('P')] });
  expect(chips(im)).toEqual(['country IN FR']);
  expect(notices).toMatchObject([
    { reason: 'invalid', message: expect.stringContaining('initial') },
  ]);
});
