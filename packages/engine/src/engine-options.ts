import type { CacheOptions } from './fetch/scan-cache';
import type { TileOptions } from './fetch/tiles/tile-store';
import { checkKeys, ImkitError, quote } from './language/error';
import type { CalendarOptions } from './language/time/calendar';
import type { AsyncSourceInput, SourceInput } from './model/definition';

/** The options of `createEngine`, which takes any `AsyncSourceInput` as its `Input`. */
export interface EngineOptions<Input extends AsyncSourceInput = SourceInput>
  extends CalendarOptions, CacheOptions {
  /** The data, by the names that queries use. A source may arrive later. */
  readonly sources: Readonly<Record<string, Input>>;
  /** The locale in which numbers and times are shown. The default is `en-US`. */
  readonly locale?: string | undefined;
  /** Limits on tiles, or `false` to send every interaction to the provider. */
  readonly tiles?: boolean | TileOptions | undefined;
  /** Called once for each distinct warning in a result. The default is `console.warn`. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

const OPTION_KEYS = [
  ...['sources', 'locale', 'tiles', 'onWarning', 'queryClient', 'maxCachedCells'],
  ...['timeZone', 'weekStart', 'fiscalYearStart', 'now'],
];

/** Throws on unknown or malformed engine options. */
export function checkOptions(options: EngineOptions<AsyncSourceInput>): void {
  checkKeys(options, OPTION_KEYS, 'INVALID_OPTION', 'createEngine');
  const { sources, locale } = options;
  if (typeof sources !== 'object' || Array.isArray(sources)) {
    const message = 'createEngine needs its sources by name, such as { sources: { sales: rows } }.';
    throw new ImkitError('INVALID_OPTION', message);
  }
  try {
    Intl.getCanonicalLocales(locale);
  } catch (cause) {
    const message = `Unknown locale ${quote(locale)}. Give a language tag such as "en-GB".`;
    throw new ImkitError('INVALID_OPTION', message, { cause });
  }
}
