import type { ResultColumn, Row } from '@imkit/engine';
import { TooltipBox, type MarkEvents, type TooltipPlace } from '@imkit/frame';
import type { ReactElement } from 'react';
import { SeriesSwatch } from '../legend/series-swatch';
import type { RowText, TextLine } from './describe-row';

interface TooltipProps extends TooltipPlace {
  readonly row: Row;
  readonly column?: ResultColumn | undefined;
  readonly text: RowText;
  readonly events: MarkEvents;
  /** Built-in content to show in place of `text`. */
  readonly children?: ReactElement | undefined;
}

const LINES_PER_COLUMN = 17;

/** A mark's tooltip: the visual's `renderTooltip`, or the mark's values. */
export function Tooltip({
  row,
  column,
  text,
  events,
  children,
  ...place
}: TooltipProps): ReactElement {
  const { tooltip } = events;
  return (
    <TooltipBox {...place} isCustom={tooltip !== undefined}>
      {tooltip ? tooltip(row, column) : (children ?? <TooltipValues {...text} />)}
    </TooltipBox>
  );
}

/** The built-in content of a tooltip. React renders the values, so they are escaped. */
export function TooltipValues({ heading, measures, totals }: RowText): ReactElement {
  const columnCount = Math.ceil(measures.length / LINES_PER_COLUMN);
  return (
    <>
      <strong>{heading}</strong>
      {columnCount > 1 ? (
        <section className="imkit-tooltip-columns" style={{ columnCount }}>
          {measures.map(renderLine)}
        </section>
      ) : (
        measures.map(renderLine)
      )}
      {totals?.[0] && <section className="imkit-tooltip-totals">{totals.map(renderLine)}</section>}
    </>
  );
}

function renderLine({ label, value, swatch, isCurrent }: TextLine, index: number): ReactElement {
  return (
    <div key={index} data-current={isCurrent}>
      <span>
        {swatch && <SeriesSwatch {...swatch} />}
        <bdi>{label}</bdi>
      </span>{' '}
      <b>{value}</b>
    </div>
  );
}
