import type { ReactElement, ReactNode } from 'react';
import { Slot } from '../frame/slot';

/** Where a tooltip points, within the box that it is positioned in. */
export interface TooltipPlace {
  readonly at: { readonly x: number; readonly y: number };
  readonly within: { readonly width: number; readonly height: number };
}

interface TooltipBoxProps extends TooltipPlace {
  /** Whether the content is the app's own. */
  readonly isCustom: boolean;
  readonly children: ReactNode;
}

const GAP = 14;

/** A tooltip, on the side of a point that has more room. With no content it is not shown. */
export function TooltipBox({ at, within, isCustom, children }: TooltipBoxProps): ReactElement {
  const side =
    at.x < within.width / 2 ? { left: at.x + GAP } : { right: within.width - at.x + GAP };
  const style = { ...side, top: at.y, translate: `0 ${(-100 * at.y) / within.height}%` };
  const Box = isCustom ? Slot : 'div';
  return (
    <Box className="imkit-tooltip" style={style} aria-hidden>
      {children}
    </Box>
  );
}
