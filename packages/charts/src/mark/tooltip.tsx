import type { ReactElement } from 'react';
import type { RowText } from './describe-row';
import type { Point, Size } from './mark';

interface TooltipProps {
  readonly text: RowText;
  readonly at: Point;
  readonly within: Size;
}

const GAP = 14;

/** Shows a mark's values on the side with more room. React renders them, so they are escaped. */
export function Tooltip({ text, at, within }: TooltipProps): ReactElement {
  const side =
    at.x < within.width / 2 ? { left: at.x + GAP } : { right: within.width - at.x + GAP };
  const style = { ...side, top: at.y, translate: `0 ${(-100 * at.y) / within.height}%` };
  return (
    <div className="imkit-tooltip" style={style} aria-hidden>
      <strong>{text.heading}</strong>
      {text.measures.map(({ label, value }, i) => (
        <div key={i}>
          <span>{label}</span> <b>{value}</b>
        </div>
      ))}
    </div>
  );
}
