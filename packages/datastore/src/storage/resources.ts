import { ImkitError, quote } from '@imkit/engine';

/** How much of the machine a datastore may use. */
export interface ResourceOptions {
  /**
   * The memory that DuckDB may use, in bytes or as text such as `'2GB'` or `'512MiB'`. The default
   * is 80% of the machine's.
   */
  readonly memoryLimit?: number | string | undefined;
  /** The threads that DuckDB shares among statements. The default is one for each core. */
  readonly threads?: number | undefined;
  /** How many reads run at once, beside the one writer. Others wait. The default is 3. */
  readonly connections?: number | undefined;
}

/** The keys of `ResourceOptions`. */
export const RESOURCE_NAMES = ['memoryLimit', 'threads', 'connections'];

/** DuckDB cannot open and write a file with much less. */
const MIN_MEMORY_BYTES = 16_000_000;
const MAX_COUNT = 1024;

/** Validates the options, and returns those that are settings of a DuckDB instance. */
export function resourceSettings(options: ResourceOptions): Record<string, string> {
  const { memoryLimit, threads, connections } = options;
  checkCount('threads', threads);
  checkCount('connections', connections);
  return {
    ...(memoryLimit !== undefined && { memory_limit: `${parseMemory(memoryLimit)}B` }),
    ...(threads !== undefined && { threads: String(threads) }),
  };
}

function checkCount(name: string, count: number | undefined): void {
  if (count === undefined || (Number.isInteger(count) && count >= 1 && count <= MAX_COUNT)) return;
  refuse(name, count, `a whole number from 1 to ${MAX_COUNT}`);
}

function parseMemory(limit: number | string): number {
  const bytes = Math.floor(typeof limit === 'number' ? limit : bytesOf(String(limit)));
  if (Number.isSafeInteger(bytes) && bytes >= MIN_MEMORY_BYTES) return bytes;
  refuse('memoryLimit', limit, 'at least 16 MB, in bytes or as text such as "2GB" or "512MiB"');
}

/** NaN unless the text is a number with a unit. */
function bytesOf(text: string): number {
  const [, amount, prefix = '', binary] =
    /^(\d+(?:\.\d+)?) ?([KMGT])(I)?B$/.exec(text.toUpperCase()) ?? [];
  return Number(amount) * (binary ? 1024 : 1000) ** ('KMGT'.indexOf(prefix) + 1);
}

function refuse(name: string, value: unknown, advice: string): never {
  const message = `createDatastore has ${quote(value)} as ${name}. Give ${advice}.`;
  throw new ImkitError('INVALID_OPTION', message);
}
