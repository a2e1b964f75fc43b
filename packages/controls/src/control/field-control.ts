import type { Result } from '@imkit/engine';
import type { VisualProps } from '@imkit/frame';

type Shared =
  | 'id'
  | 'source'
  | 'filters'
  | 'fields'
  | 'joins'
  | 'staticFilters'
  | 'onlyWithFilters'
  | 'onlyWithFiltersMsg'
  | 'lazy'
  | 'title'
  | 'height'
  | 'className'
  | 'style';

/** What every control that filters by one field takes. */
export interface FieldControlProps extends Pick<VisualProps, Shared> {
  /** The field to filter by. Its label is the default title. */
  readonly field: string;
}

/** A control shows the filter on its field, wherever that came from, and is not narrowed by it. */
export const AS_CONTROL = { defaultRule: { clientFilters: true }, exportable: false };

/** A control is named for its field alone. */
export function fieldLabel({ columns }: Result): string {
  return columns[0]?.label ?? '';
}
