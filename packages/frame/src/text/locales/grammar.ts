import type { FilterRequirement } from '@imkit/manager';

type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { readonly other: string };

/** The form of a phrase that a language uses with a count. */
export function plural(locale: string, count: number, forms: PluralForms): string {
  return forms[new Intl.PluralRules(locale).select(count)] ?? forms.other;
}

/** A fraction as the number of its percentile, such as "97,5". */
export function formatPercentile(fraction: number, locale: string): string {
  return (fraction * 100).toLocaleString(locale, { maximumFractionDigits: 1 });
}

/** Lists the filters that a visual waits for, with the language's words for "and" and "or". */
export function listRequirements(
  requirements: readonly FilterRequirement[],
  locale: string,
): string {
  const allOf = (items: readonly unknown[]): string =>
    new Intl.ListFormat(locale).format(items.map(String).filter(Boolean));
  const anyOf = (items: readonly unknown[]): string =>
    new Intl.ListFormat(locale, { type: 'disjunction' }).format(items.map(String));
  const describe = (requirement: FilterRequirement): string => {
    const { filter, with: all = [], withAny = [], andFilters = [] } = requirement;
    const values = allOf([...all, anyOf(withAny)]);
    return allOf([values ? `${filter} (${values})` : filter, ...andFilters.map(describe)]);
  };
  return anyOf(requirements.map(describe));
}
