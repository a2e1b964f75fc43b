import { cleanup, render, screen } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { IMProvider } from '../provider';
import { useVisual } from '../use-visual';
import { prepareToPrint } from './prepare-to-print';

afterEach(cleanup);

function Status({ id, source }: { id: string; source: string }) {
  return <p>{useVisual({ id, query: { source, groupBy: 'city' } }).status}</p>;
}

const never = () => new Promise<never>(() => undefined);
const sources = { sales: [{ city: 'Lyon' }], hung: { provider: { describe: never, scan: never } } };
const dashboard = (other: string) => (
  <IMProvider sources={sources}>
    <Status id="good" source="sales" />
    <Status id="other" source={other} />
  </IMProvider>
);

test('waits for a page that has yet to mount, and settles when a visual fails', async () => {
  const outcome = prepareToPrint();
  render(dashboard('missing'));
  expect(await outcome).toEqual({ isReady: true, failed: ['other'], loading: [] });
  expect(screen.queryByText('ready')).not.toBeNull();
});

test('names what is still loading when the time runs out', async () => {
  render(dashboard('hung'));
  const { isReady, loading } = await prepareToPrint({ timeout: 100 });
  expect(isReady).toBe(false);
  expect(loading).toContain('other');
});

test('refuses a timeout that is no duration', async () => {
  await expect(prepareToPrint({ timeout: NaN })).rejects.toThrow(/number of milliseconds/);
});
