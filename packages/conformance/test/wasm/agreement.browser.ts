import { createEngine, extract, type Query } from '@imkit/engine';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { column } from '../../src';
import { holdInMemory } from '../providers/memory';
import { nearly, scanAll, seeded } from '../random/run';
import { scan } from '../random/scans';
import { tables } from '../random/tables';
import { holdInWasm } from './hold';

it('answers random scans of random tables as the provider in memory does', async () => {
  const scans = fc.array(scan, { minLength: 1, maxLength: 12, size: 'max' });
  await fc.assert(
    fc.asyncProperty(tables, scans, async (data, scans) => {
      const expected = await scanAll(holdInMemory, data, scans);
      expect(await scanAll(holdInWasm, data, scans)).toEqual(
        expected.map((rows) => rows.map((row) => [...row.slice(0, -1), nearly(row.at(-1))])),
      );
    }),
    seeded(8),
  );
}, 180_000);

it.each(['Africa/Casablanca', 'Australia/Lord_Howe', 'Etc/GMT+5'])(
  'reads the clock of %s as Intl does, from 1800 to 2099',
  async (timeZone) => {
    const instants = Array.from({ length: 1000 }, (_, i) => Date.UTC(1800, 0) + i * 9_460_123_457);
    const clock = new Intl.DateTimeFormat('en-GB', { timeZone, timeStyle: 'short' });
    const times = column('timestamp', ...instants.map((each) => new Date(each).toISOString()));
    const { provider, close } = await holdInWasm({ t: times });
    const fields = {
      hour: { value: extract('x', 'HOUR') },
      minute: { value: extract('x', 'MINUTE') },
    };
    const engine = createEngine({ timeZone, sources: { t: { provider, fields } } });
    const query: Query = { source: 't', groupBy: ['x', 'hour', 'minute'] };
    const { rows } = await engine.query(query).finally(close);
    expect(rows.map(({ hour, minute }) => [hour, minute])).toEqual(
      instants.map((each) => clock.format(each).split(':').map(Number)),
    );
  },
);
