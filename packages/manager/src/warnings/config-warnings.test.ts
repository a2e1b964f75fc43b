import { createEngine, filter } from '@imkit/engine';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { amountBy, BY_MONTH, dashboard, SALES, settle } from '../../test/dashboard';
import { createInteractionManager } from '../manager';

let warnings;
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

const MISSPELT = {
  restrictions: [
    { filter: 'Contry', add: false },
    { filter: 'city', dependsOn: 'Contry' },
  ],
  rules: { kpi: { serverFilters: ['prodct'] }, kpii: { receive: false } },
  drill: { bars: { group1: ['country', 'cty'] } },
};

async function use(options, groupBy = 'country') {
  const { im } = await dashboard({ bars: amountBy(groupBy) }, options);
  for (const value of ['FR', 'US']) {
    await im.updateFilters([filter('country').in(value)]);
    await settle(10);
    await vi.runAllTimersAsync();
  }
}

test('each unknown field and missing visual is reported once, with a suggestion', async () => {
  await use(MISSPELT);
  expect(warnings).toEqual([
    expect.stringMatching(/^A restriction names "Contry".*Did you mean "Country"\?/),
    expect.stringMatching(/^The rule of visual "kpi" names "prodct".*"product"\?/),
    expect.stringMatching(/^The drill path of visual "bars" names "cty".*"city"\?/),
    expect.stringMatching(/visual "kpii", which has not mounted. Did you mean "kpi"\?/),
  ]);
});

test('a production build is silent', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  await use(MISSPELT);
  expect(warnings).toEqual([]);
});

test('labels, granularities and the fields of an unused source are known', async () => {
  await use(
    {
      restrictions: [{ filter: 'depot', dependsOn: 'Country' }],
      drill: { bars: { group1: ['MONTH', 'DAY'] } },
    },
    BY_MONTH,
  );
  expect(warnings).toEqual([]);
});

test('a source with no rows yet may have any field', async () => {
  const engine = createEngine({ sources: { sales: [] } });
  const restrictions = [{ filter: 'city', dependsOn: 'contry' }];
  const im = createInteractionManager({ engine, restrictions });
  im.register({ id: 'kpi', query: amountBy() });
  await im.idle();
  await settle(10);
  expect(warnings).toEqual([]);
  engine.setSource('sales', SALES);
  await im.idle();
  await settle(10);
  expect(warnings).toEqual([expect.stringContaining('"contry"')]);
});

test('a visual may mount late, unmount, or wait for another that is loading', async () => {
  const rules = { late: { receive: false }, later: { receive: false } };
  const { im, provider } = await dashboard({}, { rules });
  await vi.advanceTimersByTimeAsync(2000);
  provider.hold = true;
  const late = im.register({ id: 'late', query: amountBy('city') });
  await vi.advanceTimersByTimeAsync(60_000);
  late.unregister();
  im.register({ id: 'later', query: amountBy() });
  await vi.runAllTimersAsync();
  expect(warnings).toEqual([]);
});

test('on a page with links or tabs, only a misspelt id is reported', async () => {
  vi.stubGlobal('document', { querySelector: () => ({}) });
  const rule = { receive: false };
  const rules = { details: rule, chart2: rule, ctiies: rule, order: rule, orders: rule };
  await dashboard({ chart1: amountBy(), cities: amountBy(), orders: amountBy() }, { rules });
  await settle(10);
  await vi.runAllTimersAsync();
  expect(warnings).toEqual([expect.stringMatching(/"ctiies", which has not mounted/)]);
});
