/**
 * Makes column names non-empty and unique, ignoring case: `a`, `A` and a blank become `a`, `A_2`
 * and `column_3`.
 */
export function uniqueNames(given: readonly string[]): string[] {
  const names = given.map((name) => name.replace(/\s*[\r\n]\s*/g, ' ').trim());
  const reserved = new Set(names.map((name) => name.toLowerCase()));
  const counts = new Map<string, number>();
  return names.map((name, position) => {
    const base = name || `column_${position + 1}`;
    const key = base.toLowerCase();
    let count = counts.get(key) ?? 0;
    let unique = base;
    if (count === 0 && (name || !reserved.has(key))) count = 1;
    else {
      count ||= 1;
      do unique = `${base}_${++count}`;
      while (reserved.has(unique.toLowerCase()));
    }
    counts.set(key, count);
    reserved.add(unique.toLowerCase());
    return unique;
  });
}
