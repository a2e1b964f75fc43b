import type { Result } from '@imkit/engine';
import type { CardOptions, StateRenderers, VisualProps } from '@imkit/frame';
import type { ReactNode } from 'react';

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
  | 'renderTooltip';

/** The props shared by all controls that filter by one field. */
export interface FieldControlProps<Title extends ReactNode>
  extends Pick<VisualProps, Shared>, CardOptions<Title>, StateRenderers {
  /** The field to filter by. Its label is the default title. */
  readonly field: string;
}

/**
 * The `Frame` props of a control. The filter on its field is shown as its selection, whichever
 * visual sent it, and is not applied to its own query.
 */
export const CONTROL_PROPS = { defaultRule: { clientFilters: true }, exportable: false };

/** The default title of a control: its field's label, without the measures. */
export function fieldLabel({ columns }: Result): string {
  return columns[0]?.label ?? '';
}
