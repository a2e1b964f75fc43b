import type { Row } from '@imkit/engine';

const PLACEHOLDER = /\{([^{}]+)\}/g;
const SAFE_PROTOCOLS = ['http:', 'https:', 'mailto:', 'tel:'];

/** The names of the columns that a link's template reads. */
export function placeholdersOf(template: string): string[] {
  return [...template.matchAll(PLACEHOLDER)].map(([, name]) => name!);
}

/**
 * Fills a template with a row's values, or returns undefined if one is missing. Values are encoded,
 * unless the template is a lone placeholder for a column of URLs. A date loses its midnight.
 */
export function fillTemplate(
  template: string,
  row: Row,
  isDate: (name: string) => boolean,
): string | undefined {
  const names = placeholdersOf(template);
  if (names.some((name) => (row[name] ?? '') === '')) return undefined;
  if (template === `{${names[0]}}`) return String(row[names[0]!]);
  return template.replace(PLACEHOLDER, (_, name: string) => {
    const text = String(row[name]);
    // Half of a surrogate pair would make the encoder throw.
    return encodeURIComponent(
      isDate(name) ? text.split('T')[0]! : text.replace(/\p{Cs}/gu, '\uFFFD'),
    );
  });
}

/** Whether a URL only navigates. It is parsed as a browser would, which ignores case and tabs. */
export function isSafeUrl(url: string): boolean {
  try {
    return SAFE_PROTOCOLS.includes(new URL(url, 'https://relative.invalid').protocol);
  } catch {
    return false;
  }
}
