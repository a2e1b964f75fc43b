import { filterMatcher, tableFields, toFilter } from '@imkit/engine';
import type { Engine, ResultColumn, Row } from '@imkit/engine';
import { describeFilter } from '@imkit/manager';
import type { CellRule } from '../columns/column-options';

const ICONS = { positive: 'check', negative: 'cross', warning: 'warning', neutral: 'dot' } as const;

/** A rule with its defaults, ready to test rows. */
export interface BoundRule {
  readonly matches: (row: Row, isTotal: boolean) => boolean;
  readonly color: string;
  readonly icon: NonNullable<CellRule['icon']>;
  readonly label: string;
}

/** The names of the columns that a rule reads. */
export function fieldsOfRule({ when }: CellRule): string[] {
  return [when].flat().map((input) => toFilter(input).field);
}

/** Binds a rule to a table's columns. `translate` gets the English words of an operation. */
export function bindRule(
  rule: CellRule,
  columns: readonly ResultColumn[],
  engine: Pick<Engine, 'locale' | 'calendar'>,
  translate: (words: string) => string,
): BoundRule {
  const { tone, icon = ICONS[tone], totals = false } = rule;
  const fields = tableFields('table', { columns });
  const filters = [rule.when].flat().map((input) => toFilter(input));
  const tests = filters.map((filter) => {
    const passes = filterMatcher(filter, fields, engine.calendar);
    // A total has null for the groups that it adds up, which is not their missing value.
    return (row: Row): boolean => {
      const value = row[filter.field];
      return value !== undefined && !row.$totals?.includes(filter.field) && passes(value);
    };
  });
  const descriptions = filters.map((filter) => {
    const column = columns.find(({ name }) => name === filter.field);
    const { label, operation, values } = describeFilter({ ...column, ...filter }, engine);
    return `${label} ${translate(operation)} ${values.join(', ')}`;
  });
  return {
    matches: (row, isTotal) => (totals || !isTotal) && tests.every((passes) => passes(row)),
    color: `var(--imkit-${tone === 'neutral' ? 'muted' : tone})`,
    icon,
    label: rule.label ?? descriptions.join('; '),
  };
}
