const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/**
 * Joins texts from left to right, each in its own direction. Otherwise a number after an Arabic name
 * joins that name, and leaves its percent sign at the far end.
 */
export function joinIsolated(texts: readonly string[], separator: string): string {
  if (!texts.some((text) => RIGHT_TO_LEFT.test(text))) return texts.join(separator);
  return `\u2066${texts.map((text) => `\u2068${text}\u2069`).join(separator)}\u2069`;
}
