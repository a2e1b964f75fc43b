import { expect, it } from 'vitest';
import { needsFinal } from './needs-final';

// These engines need ClickHouse Keeper or ClickHouse Cloud, so only their catalog rows are given.
it.each([
  ['ReplicatedReplacingMergeTree', true],
  ['SharedReplacingMergeTree', true],
  ['ReplicatedVersionedCollapsingMergeTree', true],
  ['SharedSummingMergeTree', true],
  ['ReplicatedMergeTree', false],
  ['SharedMergeTree', false],
])('says of a %s, alone or behind a Distributed table: %s', async (engine, expected) => {
  const fetchRows = async (sql: string) =>
    sql.includes("name = 'part'")
      ? [[engine, `${engine}('/tables/part', '{replica}') ORDER BY id`]]
      : [['Distributed', "Distributed('{cluster}', 'shop', 'part', cityHash64(id))"]];
  expect(await needsFinal(['shop', 'part'], fetchRows)).toBe(expected);
  expect(await needsFinal(['shop', 'whole'], fetchRows)).toBe(expected);
});
