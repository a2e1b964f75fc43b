import { describeFilter, type InteractionManager } from '@imkit/manager';
import type { Translation } from '../text/text';
import { translateValue } from '../text/translate-value';

/** The most values of one filter that are listed. The rest are counted. */
const MAX_VALUES = 50;

/** A dashboard's active filters as a sentence. It is empty if there are none. */
export function filterStatement(manager: InteractionManager, text: Translation): string {
  const { engine } = manager;
  const active = manager.getFilters().filter(({ disabled }) => !disabled);
  const clauses = active.map((filter) => {
    const { label, operation, values } = describeFilter(filter, engine);
    const listed = values.slice(0, MAX_VALUES).map((written, i) => {
      const value = filter.values[values.length === filter.values.length ? i : 2 * i];
      if (filter.operation === 'RELATIVE') return text.preset(String(value));
      if (value === null) return text.noValue;
      return value === '' ? text.emptyValue : translateValue(written, filter.type, text);
    });
    const more = values.length - MAX_VALUES;
    if (more > 0) listed.push(text.moreValues(more, more.toLocaleString(engine.locale)));
    return `${label} ${text.operation(operation)} ${listed.join(', ')}`;
  });
  return clauses.length > 0 ? text.filterApplied(clauses.join('; ')) : '';
}
