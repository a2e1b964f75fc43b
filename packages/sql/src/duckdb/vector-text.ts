/**
 * SQL that formats a list of numbers as `JSON.stringify` does. It avoids `to_json`, which is in an
 * extension that some builds of DuckDB lack.
 */
export function vectorText(list: string): string {
  const items = `[${numberText('item')} FOR item IN CAST(${list} AS DOUBLE[])]`;
  // Before version 1.5, joining an empty list gives null.
  const joined = `CASE WHEN len(${list}) = 0 THEN '' ELSE array_to_string(${items}, ',') END`;
  return `('[' || ${joined} || ']')`;
}

/**
 * Formats a number as JavaScript does. DuckDB prints the same digits, but switches to an exponent
 * sooner for both small and large numbers.
 */
function numberText(number: string): string {
  const text = `CAST(${number} AS VARCHAR)`;
  const sign = `CASE WHEN ${number} < 0 THEN '-' ELSE '' END`;
  const digits = `regexp_replace(${text}, '[-.]|e.*', '', 'g')`;
  const exponent = `CAST(split_part(${text}, 'e', 2) AS INTEGER)`;
  const within = (from: string, to: string): string =>
    `abs(${number}) >= ${from} AND abs(${number}) < ${to}`;
  return [
    `CASE WHEN isfinite(${number}) IS NOT TRUE THEN 'null'`,
    `WHEN ${number} = 0 THEN '0'`,
    `WHEN ${within('1e-6', '1e-4')} THEN ${sign} || rpad('0.', 1 - ${exponent}, '0') || ${digits}`,
    `WHEN ${within('1e16', '1e21')} THEN ${sign} || rpad(${digits}, 1 + ${exponent}, '0')`,
    `ELSE replace(regexp_replace(${text}, '\\.0$', ''), 'e-0', 'e-') END`,
  ].join(' ');
}
