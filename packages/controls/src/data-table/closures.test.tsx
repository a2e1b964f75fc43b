import { IMProvider } from '@imkit/hooks';
import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { amountBy, SALES } from '../../../hooks/test/sales';
import { Chart, loaded, mount } from '../../../hooks/test/visuals';
import { useDetailQuery } from './use-detail-query';

function Behind() {
  const query = useDetailQuery({ visual: 'bars' }).value;
  return <p data-testid="behind">{query?.fields.tag.function('FR')}</p>;
}

test("the rows behind a visual follow a closure that leaves the visual's values alone", async () => {
  const app = (suffix) => {
    const fields = { tag: { dependencies: ['country'], function: (name) => name + suffix } };
    return (
      <IMProvider sources={{ sales: SALES }}>
        <Chart id="bars" query={{ ...amountBy('product'), fields }} />
        <Behind />
      </IMProvider>
    );
  };
  const { rerender } = await mount(app('!'));
  await loaded();
  expect(screen.getByTestId('behind').textContent).toBe('FR!');
  rerender(app('?'));
  await loaded();
  expect(screen.getByTestId('behind').textContent).toBe('FR?');
});
