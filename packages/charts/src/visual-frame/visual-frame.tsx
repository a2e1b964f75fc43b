import type { Row } from '@imkit/engine';
import {
  Frame,
  lacksLayout,
  paintSvgIn,
  RowTooltip,
  useClearSelection,
  useLabelOf,
  useStyles,
  type ContentProps,
  type VisualProps,
} from '@imkit/frame';
import { useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import type { ChartProps } from '../chart/chart';
import { useSize } from '../chart/use-size';
import { describeRow } from '../mark/describe-row';
import type { Size } from '../mark/mark';
import { TooltipValues } from '../mark/tooltip';
import { SWATCHES, type ChartTheme } from '../theme/read-theme';
import { Swatches } from '../theme/swatches';
import { useValueColors, type ValueColors } from '../theme/value-colors';
import { useFrameState } from './use-frame-state';
import { MARK, MARK_ATTRIBUTE, useMarkFocus } from './use-mark-focus';
import type { VisualFrameState } from './visual-frame-state';

/** The props of `VisualFrame`. */
export interface VisualFrameProps
  extends VisualProps<ReactNode>, Pick<ChartProps, 'color' | 'valueColors'> {
  /** Draws the result. It is called once there are rows and the card has a size, and may use hooks. */
  readonly children: (state: VisualFrameState) => ReactNode;
}

const css = `
.imkit-custom { position: absolute; inset: 0; }
.imkit-swatches i { transition: color 1ms !important; }
:where(.imkit-custom [data-imkit-mark]) { cursor: pointer; outline: none; }
:where(.imkit-custom [data-dimmed='true']) { opacity: 0.3; }
.imkit-custom [data-imkit-mark]:focus-visible { outline: 2px solid var(--imkit-accent); }
`;

/**
 * Makes a chart from any library a visual. It runs the query, and brings the card, the states, the
 * breadcrumbs and the export of the built-in charts.
 */
export function VisualFrame(props: VisualFrameProps): ReactElement {
  return <Frame props={props} content={Content} />;
}

function Content(content: ContentProps<VisualFrameProps>): ReactElement {
  const { props, visual, result, events } = content;
  const styles = useStyles(css);
  const ref = useRef<HTMLDivElement>(null);
  useMarkFocus(ref);
  const measured = useSize(ref);
  const [pageTheme, setTheme] = useState<ChartTheme>();
  const isHeadless = !measured && lacksLayout();
  const size = isHeadless ? HEADLESS_SIZE : measured;
  const [headlessTheme] = useState(variableTheme);
  const theme = isHeadless ? headlessTheme : pageTheme;
  const labelOf = useLabelOf();
  const valueColors = useValueColors(props.valueColors);
  const clear = useClearSelection(props.id, visual);

  const rowOf = (target: EventTarget): Row | undefined => {
    const index = target instanceof Element && target.closest(MARK)?.getAttribute(MARK_ATTRIBUTE);
    return index ? result.rows[Number(index)] : undefined;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rowOf(event.target);
    if (row && (event.key === 'Enter' || event.key === ' ')) events.click(row, event);
    else if (event.key === 'Escape' && clear) clear();
    else return;
    event.preventDefault();
  };
  const defaultTooltip = (row: Row): ReactElement => (
    <TooltipValues {...describeRow(row, result.columns, labelOf)} />
  );

  return (
    <div ref={styles}>
      {!isHeadless && (
        <Swatches
          colors={[props.color ?? []].flat()}
          valueColors={valueColors}
          onTheme={setTheme}
        />
      )}
      <div ref={paintSvgIn}>
        <div
          ref={ref}
          className="imkit-custom imkit-slot"
          onKeyDown={onKeyDown}
          onClick={(event) => {
            const row = rowOf(event.target);
            if (row) events.click(row, event);
          }}
        >
          {size && theme && result.rows.length > 0 && (
            <Drawing {...{ content, size, theme, valueColors }} />
          )}
        </div>
      </div>
      <RowTooltip
        render={events.tooltip ?? defaultTooltip}
        isCustom={events.tooltip !== undefined}
        selector={MARK}
        targetOf={(element) => {
          const row = rowOf(element);
          return row && { row };
        }}
      />
    </div>
  );
}

interface DrawingProps {
  readonly content: ContentProps<VisualFrameProps>;
  readonly size: Size;
  readonly theme: ChartTheme;
  readonly valueColors: readonly ValueColors[];
}

/** A component of its own, so that the hooks of the child function run on every render of it. */
function Drawing({ content, size, theme, valueColors }: DrawingProps): ReactNode {
  return content.props.children(useFrameState(content, size, theme, valueColors));
}

/** Without layout, as in jsdom, nothing can be measured, so a chart gets a typical size. */
const HEADLESS_SIZE = { width: 600, height: 240 };

/** The theme as unresolved CSS variables, for where there is no layout. */
function variableTheme(): ChartTheme {
  const [text = '', muted = '', border = '', surface = '', ...palette] = SWATCHES.map(
    (name) => `var(--imkit-${name})`,
  );
  return { text, muted, border, surface, palette, fontFamily: 'inherit', fontSize: 12 };
}
