import { createEngine } from '@imkit/engine';
import { expect, test } from 'vitest';
import { shopProvider } from '../../engine/test/branching-provider';
import { Chart, click, loaded, mount, text } from '../test/visuals';
import { IMProvider, useBranch } from '.';

function Name() {
  return <p data-testid="name">{useBranch()}</p>;
}

test("visuals follow the provider's branch, and keep their filters", async () => {
  const engine = createEngine({ sources: { sales: { provider: shopProvider() } } });
  const app = (branch) => (
    <IMProvider engine={engine} branch={branch}>
      <Name />
      <Chart id="cities" groupBy="city" />
      <Chart id="products" groupBy="productId" />
    </IMProvider>
  );
  const { rerender } = await mount(app('plan'));
  await click('Paris 10;');
  expect([text('name'), text('products')]).toEqual(['plan', '1 8;2 2;']);
  rerender(app('main'));
  await loaded();
  expect(['name', 'cities', 'products'].map(text)).toEqual([
    'main',
    'Lyon 4;Paris 3*;',
    '1 1;2 2;',
  ]);
});
