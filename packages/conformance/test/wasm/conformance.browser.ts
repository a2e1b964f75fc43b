import * as vitest from 'vitest';
import { checkFloats, floatRows } from '../../../sql/test/float32';
import { describeProvider } from '../../src';
import { createFixtureOpener } from '../../src/fixture';
import { timeConversions } from '../time-conversions';
import { holdInWasm, sharedProvider } from './hold';

describeProvider('duckdb-wasm', holdInWasm, vitest, { lists: true });

vitest.describe('time conversions', () =>
  timeConversions()(createFixtureOpener(holdInWasm, vitest.onTestFinished)),
);

vitest.it('reads 32-bit floats as their shortest decimals', async () => {
  const provider = await sharedProvider();
  vitest.onTestFinished(() => provider.dropTable('t'));
  const rows = floatRows("CAST('NaN' AS FLOAT)");
  await provider.execute(`CREATE TABLE t (x FLOAT, y DOUBLE); INSERT INTO t VALUES ${rows}`);
  await checkFloats(provider);
});
