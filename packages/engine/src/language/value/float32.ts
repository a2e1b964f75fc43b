/** Below this size, a 32-bit float has fewer significant digits than usual. */
const MIN_NORMAL = 2 ** -126;

/** The decimal with the fewest digits that is the same 32-bit float: 0.1, not 0.10000000149. */
export function shortestDecimal(float: number): number {
  for (let digits = Math.abs(float) < MIN_NORMAL ? 1 : 6; digits <= 9; digits++) {
    const decimal = roundHalfEven(float, digits);
    if (Math.fround(decimal) === float) return decimal;
  }
  return float;
}

/** Rounds to significant digits as databases print floats. `toPrecision` would round ties up. */
function roundHalfEven(value: number, digits: number): number {
  const longer = value.toExponential(digits);
  const isTie = Number(longer) === value && /[02468]5e/.test(longer);
  return Number(isTie ? longer.replace('5e', 'e') : value.toPrecision(digits));
}
