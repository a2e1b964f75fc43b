import { createFormatter, type Locale, type ResultColumn } from '@imkit/engine';

/** The parts of a formatted number that Excel's digit placeholders stand for. */
const DIGIT_PARTS = /^(integer|group|decimal|fraction|compact|exponent.*)$/;

/** Returns a function that gives Excel's format code for each number of a column. */
export function numberFormatOf(column: ResultColumn, locale: Locale): (value: number) => string {
  const { format } = column;
  // Excel has no compact notation that suits every size, so such numbers are written in full.
  const isCompact = format?.notation === 'compact';
  const options = isCompact ? { ...format, notation: 'standard' as const } : format;
  const intl = new Intl.NumberFormat(locale.locale, options ?? { maximumFractionDigits: 2 });
  const { style, notation, minimumIntegerDigits, ...digits } = intl.resolvedOptions();
  const { minimumFractionDigits: fewest = 0, maximumFractionDigits: most = 10 } = digits;
  const isGrouped = !/\p{Nd}{7}/u.test(createFormatter(column, locale)(1_234_567));
  const zeros = '0'.repeat(minimumIntegerDigits);
  const whole = isGrouped ? zeros.padStart(4, '#').replace(/.{3}$/, ',$&') : zeros;
  const fraction = most > 0 ? `.${'0'.repeat(fewest).padEnd(most, '#')}` : '';

  if (notation !== 'standard') {
    const code = codeOf(intl, `${notation === 'engineering' ? '##0' : '0'}${fraction}E+0`);
    return () => code;
  }
  const [withFraction, withoutFraction] = [codeOf(intl, whole + fraction), codeOf(intl, whole)];
  const scale = style === 'percent' ? 100 : 1;
  return (value) => {
    if (!format && value !== 0 && Math.abs(value) < 1) return 'General';
    // Excel would show 5 as "5." if its code had optional decimals.
    const isWhole = Number.isInteger(Number((value * scale).toFixed(most)));
    return fewest === 0 && isWhole ? withoutFraction : withFraction;
  };
}

/** Puts the signs, currency and unit of a format around digit placeholders. */
function codeOf(intl: Intl.NumberFormat, placeholders: string): string {
  const [positive, negative, zero] = [2, -2, 0].map((sample) => {
    const parts = intl.formatToParts(sample);
    const first = parts.findIndex(({ type }) => DIGIT_PARTS.test(type));
    const codes = parts.map(({ type, value }, i) => {
      if (DIGIT_PARTS.test(type)) return i === first ? placeholders : '';
      if (type === 'percentSign') return '%';
      if (type === 'minusSign') return '-';
      const literal = value.replace(/["\p{Cf}]/gu, '');
      return literal && `"${literal}"`;
    });
    // Adjacent literals share one pair of quotes.
    return codes.join('').replaceAll('""', '');
  });
  const isPlain = negative === `-${positive}` && zero === positive;
  return isPlain ? positive! : `${positive};${negative};${zero}`;
}

/** Excel's format code for a column of times. A quarter, which has no code, shows its first month. */
export function timeFormatOf({ type, bucket }: ResultColumn, { calendar }: Locale): string {
  const unit = bucket?.kind === 'time' ? bucket.granularity : type === 'date' ? 'DAY' : 'SECOND';
  const month = 'mmm yyyy';
  const day = 'yyyy-mm-dd';
  return {
    YEAR: calendar.fiscalYearStart === 1 ? 'yyyy' : month,
    QUARTER: month,
    MONTH: month,
    WEEK: day,
    DAY: day,
    HOUR: `${day} hh:mm`,
    MINUTE: `${day} hh:mm`,
    SECOND: `${day} hh:mm:ss`,
  }[unit];
}
