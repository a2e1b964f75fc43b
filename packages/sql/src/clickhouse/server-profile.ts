import { ImkitError } from '@imkit/engine';
import type { Dialect } from '../dialect';
import type { ClickHouseClient } from './client';
import { dialectForVersion } from './old-dialect';
import { allRows, type ClickHouseSettings } from './query';

/** The dialect and the settings to use for one user on one server. */
export interface ServerProfile {
  readonly dialect: Dialect;
  /** The settings to send with each query. */
  readonly settings: ClickHouseSettings;
}

const OVERFLOW_KINDS = [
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

/**
 * Settings that must have these default values. Otherwise ClickHouse can return a partial result
 * without an error.
 */
const REQUIRED_SETTINGS: ClickHouseSettings = {
  ...Object.fromEntries(OVERFLOW_KINDS.map((kind) => [`${kind}_overflow_mode`, 'throw'])),
  read_overflow_mode_leaf: 'throw',
  timeout_overflow_mode_leaf: 'throw',
  skip_unavailable_shards: '0',
  distributed_group_by_no_merge: '0',
  empty_result_for_aggregation_by_empty_set: '0',
  aggregate_functions_null_for_empty: '0',
  limit: '0',
  offset: '0',
};

/**
 * Higher size limits, since values are inlined and a statement is limited to 256 KiB by default.
 */
const SIZE_LIMITS: ClickHouseSettings = { max_query_size: '16777216', max_ast_elements: '500000' };

/** Stops a read-only user's query when its client leaves, in case KILL reaches another server. */
const CANCEL_ON_CLOSE = 'cancel_http_readonly_queries_on_client_close';

const SETTING_NAMES = [
  ...Object.keys(REQUIRED_SETTINGS),
  ...Object.keys(SIZE_LIMITS),
  CANCEL_ON_CLOSE,
  'readonly',
];

// The result is a single row, so that no row limit of the user's can truncate it.
const PROFILE_QUERY = `
  SELECT version() AS _0, arrayStringConcat(groupArray(name || '=' || value), '&') AS _1
  FROM system.settings WHERE name IN ('${SETTING_NAMES.join("', '")}')`;

/** Reads the server's version and the user's settings, and works out which settings to override. */
export async function readServerProfile(client: ClickHouseClient): Promise<ServerProfile> {
  const [[version, pairs] = []] = await allRows(client, PROFILE_QUERY, {});
  const profile = new URLSearchParams(String(pairs));
  const dialect = dialectForVersion(String(version));
  const wrong = Object.entries(REQUIRED_SETTINGS).filter(
    ([name, value]) => (profile.get(name) ?? value) !== value,
  );
  if (profile.get('readonly') !== '1') {
    const tooLow = Object.entries(SIZE_LIMITS).filter(
      ([name, value]) => Number(profile.get(name)) < Number(value),
    );
    // Always sent: a Distributed table can set this too, and only a query setting overrides that.
    const settings = {
      ...Object.fromEntries([...wrong, ...tooLow]),
      ...(profile.get(CANCEL_ON_CLOSE) === '0' && { [CANCEL_ON_CLOSE]: '1' }),
      skip_unavailable_shards: '0',
    };
    return { dialect, settings };
  }
  if (wrong.length === 0) return { dialect, settings: {} };
  const fixes = wrong.map(([name, value]) => `${name} = ${value}`).join(', ');
  const message = `ClickHouse could give this user partial answers. In the user's profile, set ${fixes}, or readonly = 2.`;
  throw new ImkitError('UNSUPPORTED', message);
}
