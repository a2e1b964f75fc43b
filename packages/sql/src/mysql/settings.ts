/** The most characters of a text by which the server sorts and groups it. */
export const MAX_SORTED_LENGTH = 65_536;

/** A session variable, and the value that scans need. `only` limits it to one kind of server. */
interface Setting {
  readonly name: string;
  readonly value: string | number;
  readonly only?: keyof typeof ONLY_ON;
  /** Set for a number with a fraction, or text. Others are restored as unsigned integers. */
  readonly isUncast?: boolean;
}

/** The starts of comments that one kind of server runs, and the other skips. */
const ONLY_ON = { MariaDB: '/*M!', MySQL: '/*!80000' };

const SETTINGS: readonly Setting[] = [
  { name: 'sql_mode', value: "'NO_ENGINE_SUBSTITUTION'", isUncast: true },
  { name: 'time_zone', value: "'+00:00'", isUncast: true },
  { name: 'collation_connection', value: "'utf8mb4_general_ci'", isUncast: true },
  { name: 'character_set_results', value: "'utf8mb4'", isUncast: true },
  { name: 'default_regex_flags', value: 0, only: 'MariaDB', isUncast: true },
  { name: 'sql_select_limit', value: '18446744073709551615' },
  { name: 'sql_auto_is_null', value: 0 },
  // Sorting by long text needs room for at least 15 keys.
  { name: 'max_sort_length', value: 4 * MAX_SORTED_LENGTH },
  { name: 'sort_buffer_size', value: `greatest(@@sort_buffer_size, ${2 ** 25})` },
  // Room for the values of a percentile.
  { name: 'group_concat_max_len', value: 2 ** 28 },
  // By default the server drops a client that reads nothing for a minute, as a paused stream may.
  { name: 'net_write_timeout', value: 86_400 },
];

/** The statements that prepare a session for scans, and that put it back as its owner had it. */
export interface SessionSettings {
  readonly apply: string;
  readonly restore: string;
}

/** The settings for a provider. Without a `timeout` in milliseconds, the server's own limit holds. */
export function sessionSettings(timeout: number | undefined): SessionSettings {
  const limits: Setting[] =
    timeout === undefined
      ? []
      : [
          { name: 'max_statement_time', value: timeout / 1000, only: 'MariaDB', isUncast: true },
          { name: 'max_execution_time', value: timeout, only: 'MySQL' },
        ];
  const set = (assign: (setting: Setting) => string): string => {
    const assignments = [...SETTINGS, ...limits].map((setting, i) => {
      const text = `${i > 0 ? ', ' : ''}${assign(setting)}`;
      return setting.only ? ` ${ONLY_ON[setting.only]} ${text} */` : text;
    });
    return `SET ${assignments.join('')}`;
  };
  return {
    apply: set(({ name, value }) => `@imkit_${name} = @@${name}, ${name} = ${value}`),
    restore: set(
      ({ name, isUncast }) =>
        `${name} = ${isUncast ? `@imkit_${name}` : `CAST(@imkit_${name} AS UNSIGNED)`}`,
    ),
  };
}
