import type { ResultColumn, Row } from '@imkit/engine';
import { useCallback, useState, type ReactElement } from 'react';
import type { MarkEvents } from './mark-events';
import { TooltipBox } from './tooltip-box';
import { usePointedElement } from './use-pointed-element';

/** The row, and perhaps the column, that an element shows. */
export interface RowTarget {
  readonly row: Row;
  readonly column?: ResultColumn | undefined;
}

interface RowTooltipProps {
  readonly render: MarkEvents['tooltip'];
  /** Matches the elements that have a tooltip. */
  readonly selector: string;
  /** Finds what an element shows. `fraction` says how far across it the pointer is, from 0 to 1. */
  readonly targetOf: (element: Element, fraction: number) => RowTarget | undefined;
  /** False if `render` returns the built-in content. */
  readonly isCustom?: boolean;
}

/**
 * The tooltip of a visual whose marks are DOM elements. Put it anywhere in a frame's content that
 * is positioned as the content is. Without `render` it listens to nothing.
 */
export function RowTooltip(props: RowTooltipProps): ReactElement | null {
  return props.render ? <ActiveTooltip {...props} /> : null;
}

function ActiveTooltip(props: RowTooltipProps): ReactElement {
  const { render, selector, targetOf, isCustom = true } = props;
  const [content, setContent] = useState<HTMLElement | null>();
  const anchor = useCallback(
    (element: Element | null) => setContent(element?.closest<HTMLElement>('.imkit-content')),
    [],
  );
  const pointed = usePointedElement(content, selector);
  const target = pointed && targetOf(pointed.element, pointed.fraction);
  return (
    <>
      <span ref={anchor} hidden />
      {target && (
        <TooltipBox at={pointed.at} within={pointed.within} isCustom={isCustom}>
          {render?.(target.row, target.column)}
        </TooltipBox>
      )}
    </>
  );
}
