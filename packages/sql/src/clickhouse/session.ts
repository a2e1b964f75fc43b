import { ImkitError } from '@imkit/engine';
import type { Dialect } from '../dialect';
import type { ClickHouseClient } from './client';
import { dialectOf } from './old-dialect';
import { allRows, type Settings } from './query';

/** How to talk to one server as one user. */
export interface Session {
  readonly dialect: Dialect;
  /** What to send with each query. */
  readonly settings: Settings;
}

const LIMITED = [
  'read',
  'group_by',
  'sort',
  'result',
  'timeout',
  'set',
  'join',
  'transfer',
  'distinct',
];

/** ClickHouse's defaults. With any other value, it would give a part of an answer as the whole. */
const NEEDED: Settings = {
  ...Object.fromEntries(LIMITED.map((what) => [`${what}_overflow_mode`, 'throw'])),
  read_overflow_mode_leaf: 'throw',
  timeout_overflow_mode_leaf: 'throw',
  skip_unavailable_shards: '0',
  distributed_group_by_no_merge: '0',
  empty_result_for_aggregation_by_empty_set: '0',
  aggregate_functions_null_for_empty: '0',
  limit: '0',
  offset: '0',
};

/** Values are written into the statement, and by default that may have only 256 KiB. */
const ROOM: Settings = { max_query_size: '16777216', max_ast_elements: '500000' };

const NAMES = [...Object.keys(NEEDED), ...Object.keys(ROOM), 'readonly'];

// One row passes whatever limits the user has.
const PROFILE = `
  SELECT version() AS _0, arrayStringConcat(groupArray(name || '=' || value), '&') AS _1
  FROM system.settings WHERE name IN ('${NAMES.join("', '")}')`;

/** Asks a server for its version and for the user's settings. */
export async function openSession(client: ClickHouseClient): Promise<Session> {
  const [[version, pairs] = []] = await allRows(client, PROFILE, {});
  const profile = new URLSearchParams(String(pairs));
  const dialect = dialectOf(String(version));
  const wrong = Object.entries(NEEDED).filter(
    ([name, value]) => (profile.get(name) ?? value) !== value,
  );
  if (profile.get('readonly') !== '1') {
    const tight = Object.entries(ROOM).filter(
      ([name, value]) => Number(profile.get(name)) < Number(value),
    );
    // A Distributed table can have this setting too, and only a query's own overrides it.
    const settings = { ...Object.fromEntries([...wrong, ...tight]), skip_unavailable_shards: '0' };
    return { dialect, settings };
  }
  if (wrong.length === 0) return { dialect, settings: {} };
  const fixes = wrong.map(([name, value]) => `${name} = ${value}`).join(', ');
  const message = `ClickHouse could give this user partial answers. In the user's profile, set ${fixes}, or readonly = 2.`;
  throw new ImkitError('UNSUPPORTED', message);
}
