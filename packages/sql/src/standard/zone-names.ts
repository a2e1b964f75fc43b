/**
 * The zones that JavaScript still calls by a former name. Some systems, such as Debian 13, keep
 * those names in an optional package.
 */
const CURRENT_NAMES: Readonly<Record<string, string>> = {
  'Africa/Asmera': 'Africa/Asmara',
  'America/Buenos_Aires': 'America/Argentina/Buenos_Aires',
  'America/Catamarca': 'America/Argentina/Catamarca',
  'America/Coral_Harbour': 'America/Atikokan',
  'America/Cordoba': 'America/Argentina/Cordoba',
  'America/Godthab': 'America/Nuuk',
  'America/Indianapolis': 'America/Indiana/Indianapolis',
  'America/Jujuy': 'America/Argentina/Jujuy',
  'America/Louisville': 'America/Kentucky/Louisville',
  'America/Mendoza': 'America/Argentina/Mendoza',
  'Asia/Calcutta': 'Asia/Kolkata',
  'Asia/Katmandu': 'Asia/Kathmandu',
  'Asia/Rangoon': 'Asia/Yangon',
  'Asia/Saigon': 'Asia/Ho_Chi_Minh',
  'Atlantic/Faeroe': 'Atlantic/Faroe',
  'Europe/Kiev': 'Europe/Kyiv',
  'Pacific/Enderbury': 'Pacific/Kanton',
  'Pacific/Ponape': 'Pacific/Pohnpei',
  'Pacific/Truk': 'Pacific/Chuuk',
};

/** The latest of the current names. A server that knows it knows them all. */
export const NEWEST_ZONE_NAME = 'Europe/Kyiv';

/** Only names that resolve are kept, of which there are a few hundred. */
const resolved = new Map<string, string>();

/** The tz database's current name for a zone, such as `America/New_York` for `US/Eastern`. */
export function currentZoneName(timeZone: string): string {
  const key = timeZone.toLowerCase();
  try {
    if (!resolved.has(key)) {
      const name = new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
      resolved.set(key, CURRENT_NAMES[name] ?? name);
    }
  } catch {
    // The database may know a zone that JavaScript does not, and otherwise reports it.
  }
  return resolved.get(key) ?? timeZone;
}
