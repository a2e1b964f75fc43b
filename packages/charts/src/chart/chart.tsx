import type { GroupInput } from '@imkit/engine';
import {
  lacksLayout,
  Notice,
  useClearSelection,
  useStyles,
  type ContentProps,
  type VisualProps,
} from '@imkit/frame';
import { useInteractionManager } from '@imkit/hooks';
import {
  useMemo,
  useRef,
  useState,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { useBrush } from '../brush/use-brush';
import type { HiddenIds } from '../legend/hidden-series';
import { Legend } from '../legend/legend';
import { RowList } from '../mark/row-list';
import type { ChartTheme } from '../theme/read-theme';
import { Swatches } from '../theme/swatches';
import { useValueColors, type ValueColors } from '../theme/value-colors';
import { chartCss } from './chart.css';
import { UndrawableError, type Draw, type OverlayProps } from './drawing';
import { isRightToLeftLocale } from './mirror';
import { override, type EChartsOverride } from './override';
import { Surface, type SurfaceProps } from './surface';
import { useChartDrawing } from './use-chart-drawing';
import type { Modules } from './use-echarts';
import { useExtent } from './use-extent';
import { useMeasuredSize } from './use-size';

/** The props that all charts share. */
export interface ChartProps<Title extends ReactNode = string> extends Omit<
  VisualProps<Title>,
  'select'
> {
  /** A CSS colour, or one for each series, in place of the theme's palette. */
  readonly color?: string | readonly string[] | undefined;
  /** Colours that are fixed for some values or measures, as in `{ Late: 'red' }`. */
  readonly valueColors?: ValueColors | undefined;
  /**
   * Whether a legend lists the series. A chart with axes has one by default, if it has several. A
   * `Pie`, `Sunburst` or `TreeMap` has one only if this is true.
   */
  readonly legend?: boolean | undefined;
  /** @internal Set by `SmallMultiples`. */
  readonly panels?: PanelSettings | undefined;
  /** Raw ECharts options to merge into the chart's own, or a function that rewrites them. */
  readonly echarts?: EChartsOverride | undefined;
}

/** What `SmallMultiples` gives its chart. It brings its own component, so other apps bundle none. */
export interface PanelSettings {
  readonly by: GroupInput;
  /** Whether `by` is the first of the query's pivots, rather than the last. */
  readonly isFirst: boolean;
  readonly limit?: number | undefined;
  readonly columns?: number | undefined;
  readonly panelHeight?: number | undefined;
  readonly component: ComponentType<ContentProps<ChartProps<ReactNode>> & ChartKind>;
}

/**
 * Defines a chart type. Its members must keep their identity between renders, or the chart is
 * redrawn.
 */
export interface ChartKind {
  readonly draw: Draw;
  readonly modules: Modules;
  /** Whether a brush shows the selected range, in which case marks are not highlighted. */
  readonly brushable?: boolean;
  /** A component rendered over the canvas, for gestures specific to this chart type. */
  readonly overlay?: ComponentType<OverlayProps>;
  /** Replaces the component that renders the drawing. */
  readonly surface?: ComponentType<SurfaceProps>;
}

/** The component that all chart types share. */
export function Chart(content: ContentProps<ChartProps<ReactNode>> & ChartKind): ReactElement {
  const Component = content.props.panels?.component ?? SingleChart;
  return <Component {...content} />;
}

/** A drawing with its legend. */
export function SingleChart(
  content: ContentProps<ChartProps<ReactNode>> & ChartKind,
): ReactElement {
  const { props, visual, title, events, draw, modules, brushable, overlay } = content;
  const { surface: Plot = Surface } = content;
  const styles = useStyles(chartCss);
  const ref = useRef<HTMLDivElement>(null);
  const [size, measure] = useMeasuredSize(ref);
  const [theme, setTheme] = useState<ChartTheme>();
  const valueColors = useValueColors(props.valueColors);
  const hasLegend = props.legend !== false;
  const [hidden, setHidden] = useState<HiddenIds>(new Set());
  // Without a legend, nothing could show a hidden series again.
  if (!hasLegend && hidden.size > 0) setHidden(new Set());
  const { locale } = useInteractionManager().engine;
  const hasRightToLeftText = useMemo(() => isRightToLeftLocale(locale), [locale]);
  const brush = useBrush(visual, content.result);
  // During a drag this is the result from its start, so that the axis stays still.
  const { result } = brush;
  const extent = useExtent(visual, result);
  const isShownByBrush = brushable && brush.span !== undefined && visual.selection.length <= 1;
  const isSelected =
    visual.selection.length === 0 || isShownByBrush ? undefined : visual.isSelected;
  const isOverridden = props.echarts !== undefined;

  const inputs = { size, theme, valueColors, hidden, extent, isSelected, isOverridden };
  const outcome = useChartDrawing(draw, result, inputs);
  const drawing = outcome instanceof UndrawableError ? undefined : outcome;
  const option = drawing && override(drawing.option, props.echarts, result);
  const clear = useClearSelection(props.id, visual);

  return (
    <div ref={styles}>
      {/* Without layout, as in jsdom, nothing can be drawn, so the rows are listed instead. */}
      {!size && lacksLayout() ? (
        <RowList {...{ title, visual, result, events }} />
      ) : (
        <Swatches
          colors={[props.color ?? []].flat()}
          valueColors={valueColors}
          onTheme={setTheme}
        />
      )}
      <div className="imkit-chart" data-rtl-text={hasRightToLeftText || undefined}>
        <div ref={ref} className="imkit-plot">
          {size && drawing && option && (
            <Plot
              {...{ drawing, option, modules, size, title, visual, events, brush, clear, overlay }}
              isOverridden={isOverridden}
              hasHidden={drawing.legend?.some(({ id = '' }) => hidden.has(id)) ?? false}
            />
          )}
          {outcome instanceof UndrawableError && <Notice message={outcome.message} />}
        </div>
        {size && hasLegend && drawing?.legend?.[0] && (
          <Legend
            entries={drawing.legend}
            hidden={hidden}
            onHiddenChange={setHidden}
            plotSize={size}
            onLayout={measure}
          />
        )}
      </div>
    </div>
  );
}
