import type { Row } from '@imkit/engine';
import { TooltipBox, type MarkEvents, type TooltipPlace } from '@imkit/frame';
import type { ReactElement } from 'react';
import type { RowText } from './describe-row';

interface TooltipProps extends TooltipPlace {
  readonly row: Row;
  readonly text: RowText;
  readonly events: MarkEvents;
}

/** A mark's tooltip: the visual's `renderTooltip`, or the mark's values. */
export function Tooltip({ row, text, events: { tooltip }, ...place }: TooltipProps): ReactElement {
  return (
    <TooltipBox {...place} isCustom={tooltip !== undefined}>
      {tooltip ? tooltip(row) : <TooltipValues {...text} />}
    </TooltipBox>
  );
}

/** The built-in content of a tooltip. React renders the values, so they are escaped. */
export function TooltipValues({ heading, measures }: RowText): ReactElement {
  return (
    <>
      <strong>{heading}</strong>
      {measures.map(({ label, value }, i) => (
        <div key={i}>
          <span>{label}</span> <b>{value}</b>
        </div>
      ))}
    </>
  );
}
