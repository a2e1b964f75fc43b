import type { Locale } from '@imkit/engine';
import { describeFilter, type DescribableFilter } from './describe-filter';

/** Renders filters as a static HTML list, with all text escaped. */
export function filterTemplate(filters: readonly DescribableFilter[], locale: Locale): string {
  const items = filters.map((filter) => {
    const { label, operation, values } = describeFilter(filter, locale);
    const parts = Object.entries({ label, operation, values: values.join(', ') }).map(
      ([part, text]) => `<span class="imkit-filter-${part}">${escapeHtml(text)}</span>`,
    );
    return `<li class="imkit-filter">${parts.join(' ')}</li>`;
  });
  return `<ul class="imkit-filters">${items.join('')}</ul>`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
