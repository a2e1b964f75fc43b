import { Icon, useFormatterOf, useStyles, useText } from '@imkit/frame';
import { createContext, useContext, useMemo, useRef, useState, type ReactElement } from 'react';
import type { Panel } from '../chart/drawing';
import { override, type EChartsOverride } from '../chart/override';
import { Surface, type SurfaceProps } from '../chart/surface';
import { useSize } from '../chart/use-size';
import { panelsCss } from './panels.css';

/** How the panels of `SmallMultiples` are laid out. */
export interface PanelOptions {
  /** The most panels on a page. Buttons lead to the rest. The default is 12. */
  readonly limit?: number | undefined;
  /** The most panels side by side. The default is as many as fit. */
  readonly columns?: number | undefined;
  /** The least height of a panel, in pixels. The default is 190. */
  readonly panelHeight?: number | undefined;
}

/** Passes a `PanelGrid` what the props of a `Surface` lack. */
export const PanelGridContext = /* @__PURE__ */ createContext<
  PanelOptions & { readonly echarts?: EChartsOverride | undefined }
>({});

const MIN_PANEL_WIDTH = 220;
const GAP = 16;

/** Takes the place of a chart's `Surface`, with a surface for each panel of the current page. */
export function PanelGrid(props: SurfaceProps): ReactElement {
  const { limit = 12, columns = Infinity, panelHeight = 190 } = useContext(PanelGridContext);
  const styles = useStyles(panelsCss);
  const text = useText();
  const formatCount = useFormatterOf()({ type: 'integer' });
  const [wantedPage, setPage] = useState(0);
  const { panels } = props.drawing;
  if (!panels) return <Surface {...props} />;

  const lastPage = Math.max(0, Math.ceil(panels.length / limit) - 1);
  const page = Math.min(wantedPage, lastPage);
  const start = page * limit;
  const shown = panels.slice(start, start + limit);
  const fitting = Math.floor((props.size.width + GAP) / (MIN_PANEL_WIDTH + GAP));
  const count = Math.max(1, Math.min(panels.length, limit));
  // Evens out the rows, so that six panels are three and three rather than five and one.
  const rowCount = Math.ceil(count / Math.max(1, Math.min(fitting, columns)));
  const style = {
    columnGap: GAP,
    gridTemplateColumns: `repeat(${Math.ceil(count / rowCount)}, minmax(0, 1fr))`,
    gridTemplateRows: `repeat(${rowCount}, minmax(${panelHeight}px, 1fr))`,
  };
  const pageButton = (label: string, icon: 'left' | 'right', to: number): ReactElement => {
    const isDisabled = to < 0 || to > lastPage;
    return (
      <button
        type="button"
        className="imkit-button"
        aria-label={label}
        aria-disabled={isDisabled}
        onClick={() => !isDisabled && setPage(to)}
      >
        <Icon name={icon} />
      </button>
    );
  };

  return (
    <div ref={styles} className="imkit-multiples">
      {lastPage > 0 && (
        <div className="imkit-panel-pager">
          <bdi aria-live="polite">
            {text.page(
              formatCount(start + 1),
              formatCount(start + shown.length),
              formatCount(panels.length),
            )}
          </bdi>
          {pageButton(text.previousPage, 'left', page - 1)}
          {pageButton(text.nextPage, 'right', page + 1)}
        </div>
      )}
      <div className="imkit-panels" style={style}>
        {shown.map((panel) => (
          <PanelView key={panel.id} {...props} panel={panel} />
        ))}
      </div>
    </div>
  );
}

function PanelView({ panel, ...surface }: SurfaceProps & { readonly panel: Panel }): ReactElement {
  const { echarts } = useContext(PanelGridContext);
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  const drawing = useMemo(() => size && panel.draw(size), [panel, size]);
  return (
    <div className="imkit-multiple">
      <p>
        <bdi>{panel.name}</bdi>
      </p>
      <div ref={ref} className="imkit-plot">
        {size && drawing && (
          <Surface
            {...{ ...surface, drawing, size }}
            option={override(drawing.option, echarts, panel.result)}
            title={`${surface.title}: ${panel.name}`}
          />
        )}
      </div>
    </div>
  );
}
