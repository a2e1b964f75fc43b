import { ImkitError, quote, type Query } from '@imkit/engine';
import { Frame, withDefaultOrder, type ContentProps } from '@imkit/frame';
import { useState, type ReactElement, type ReactNode } from 'react';
import { CONTROL_PROPS, fieldLabel } from '../control/field-control';
import { Checklist } from './checklist';
import { SlicerButtons } from './slicer-buttons';
import { SlicerDropdown } from './slicer-dropdown';
import type { SlicerProps, VariantProps } from './slicer-props';
import { useSlicerSelection } from './use-slicer-selection';

const VARIANTS = { list: SlicerList, dropdown: SlicerDropdown, buttons: SlicerButtons };

/**
 * A field's values to choose from, as a checklist, a dropdown or buttons. A list includes or excludes
 * the checked ones, and its search covers all values, not only those listed.
 */
export function Slicer(props: SlicerProps<ReactNode>): ReactElement {
  const { field, limit = 100, variant = 'list' } = props;
  const [pages, setPages] = useState(1);
  const showMore = (): void => setPages(pages + 1);
  const frameProps = {
    ...props,
    ...CONTROL_PROPS,
    groupBy: { field },
    limit: limit * pages,
    showMore,
  };
  return (
    <Frame
      props={frameProps}
      refine={refine}
      content={VARIANTS[variant]}
      name={fieldLabel}
      size={variant === 'list' ? 'chart' : 'content'}
      showsEmptyResult={variant !== 'list' && !props.renderEmpty}
      isPaged
    />
  );
}

function refine(query: Query, { variant = 'list' }: VariantProps): Query {
  if (!Object.hasOwn(VARIANTS, variant)) {
    const message = `The variant of Slicer is ${quote(variant)}. Give "list", "dropdown" or "buttons".`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  // Buttons are in the order of their values, so that other filters do not shuffle them.
  return variant === 'buttons' ? query : withDefaultOrder(query);
}

function SlicerList(content: ContentProps<VariantProps>): ReactElement {
  const { props, visual, result } = content;
  const selection = useSlicerSelection(props, visual, result.columns[0]!);
  return <Checklist {...content} selection={selection} />;
}
