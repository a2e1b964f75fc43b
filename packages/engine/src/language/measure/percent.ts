/** The format of values that are in percent, such as 58 for 58%. */
export const PERCENT = { style: 'unit', unit: 'percent', maximumFractionDigits: 1 } as const;

/** Whether a format is for values that are in percent, rather than for fractions. */
export function isInPercent(format: Intl.NumberFormatOptions | undefined): boolean {
  return format?.style === 'unit' && format.unit === 'percent';
}

/**
 * Replaces a measure's format with a given one. Values in percent keep their sign unless the given
 * format names another style, and `style: 'percent'` does not multiply them by 100 again.
 */
export function overrideFormat(
  own: Intl.NumberFormatOptions | undefined,
  given: Intl.NumberFormatOptions | undefined,
): Intl.NumberFormatOptions | undefined {
  if (!given || !isInPercent(own)) return given ?? own;
  const sign = { style: 'unit', unit: 'percent' } as const;
  if (given.style === undefined) return { ...given, ...sign };
  if (given.style !== 'percent') return given;
  // The percent style shows no decimals by default, whereas the unit style shows three.
  const { minimumFractionDigits = 0, maximumFractionDigits = minimumFractionDigits } = given;
  return { ...given, ...sign, maximumFractionDigits };
}
