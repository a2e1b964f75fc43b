import {
  lacksLayout,
  Notice,
  useClear,
  useFormatterOf,
  useLabelOf,
  useStyles,
  useText,
  type ContentProps,
  type VisualProps,
} from '@imkit/frame';
import { useInteractionManager } from '@imkit/hooks';
import { useMemo, useRef, useState, type ComponentType, type ReactElement } from 'react';
import { useBrush } from '../brush/use-brush';
import { RowList } from '../mark/row-list';
import { categoryColors } from '../theme/category-colors';
import type { ChartTheme } from '../theme/read-theme';
import { Swatches } from '../theme/swatches';
import { chartCss } from './chart.css';
import { Undrawable, type Draw, type OverlayProps } from './drawing';
import { Legend } from './legend';
import { override, type EChartsOverride } from './override';
import { Surface } from './surface';
import type { Modules } from './use-echarts';
import { useExtent } from './use-extent';
import { useSize } from './use-size';

/** What every chart takes. */
export interface ChartProps extends Omit<VisualProps, 'select'> {
  /** A CSS colour, or one for each series, in place of the theme's palette. */
  readonly color?: string | readonly string[] | undefined;
  /** Raw ECharts options to lay over the chart's own, or a function that rewrites them. */
  readonly echarts?: EChartsOverride | undefined;
}

/** A kind of chart. It keeps its identity from render to render, or the picture is drawn again. */
export interface ChartKind {
  readonly draw: Draw;
  readonly modules: Modules;
  /** Whether a selected range is shown by a brush, so that the marks need not show it. */
  readonly brushable?: boolean;
  /** Lies over the canvas, for gestures that only this kind has. */
  readonly overlay?: ComponentType<OverlayProps>;
}

/** The part of a chart that all kinds share. It draws again only when the picture would differ. */
export function Chart(given: ContentProps<ChartProps> & ChartKind): ReactElement {
  const { props, visual, title, draw, modules, brushable, overlay } = given;
  const styles = useStyles(chartCss);
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  const [theme, setTheme] = useState<ChartTheme>();
  const manager = useInteractionManager();
  const { locale } = manager.engine;
  const formatterOf = useFormatterOf();
  const text = useText();
  const labelOf = useLabelOf();
  const words = useMemo(
    () => ({ locale, text, formatterOf, labelOf }),
    [locale, text, formatterOf, labelOf],
  );
  const brush = useBrush(visual, given.result);
  const { result } = brush;
  const extent = useExtent(visual, result);
  const byBrush = brushable && brush.span !== undefined && visual.selection.length <= 1;
  const isSelected = visual.selection.length === 0 || byBrush ? undefined : visual.isSelected;
  const isOverridden = props.echarts !== undefined;

  const made = useMemo(() => {
    if (!size || !theme) return undefined;
    const colorOf = categoryColors(manager, theme);
    try {
      return draw(result, { ...words, size, theme, colorOf, extent, isSelected, isOverridden });
    } catch (error) {
      if (error instanceof Undrawable) return error;
      throw error;
    }
  }, [draw, result, size, theme, words, manager, extent, isSelected, isOverridden]);
  const drawing = made instanceof Undrawable ? undefined : made;
  const option = drawing && override(drawing.option, props.echarts, result);
  const clear = useClear(props.id, visual);

  return (
    <div ref={styles}>
      {!size && lacksLayout() ? (
        <RowList {...{ title, visual, result }} />
      ) : (
        <Swatches colors={[props.color ?? []].flat()} onTheme={setTheme} />
      )}
      <div ref={ref} className="imkit-chart">
        {size && drawing && option && (
          <Surface {...{ drawing, option, modules, size, title, visual, brush, clear, overlay }} />
        )}
        {size && theme && drawing?.legend?.[0] && (
          <Legend entries={drawing.legend} width={size.width} theme={theme} />
        )}
        {made instanceof Undrawable && <Notice message={made.message} />}
      </div>
    </div>
  );
}
