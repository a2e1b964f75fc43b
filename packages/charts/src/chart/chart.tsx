import {
  useFormatterOf,
  useLabelOf,
  useStyles,
  type ContentProps,
  type VisualProps,
} from '@imkit/frame';
import { useInteractionManager } from '@imkit/hooks';
import { useMemo, useRef, useState, type ReactElement } from 'react';
import { useBrush } from '../brush/use-brush';
import { categoryColors } from '../theme/category-colors';
import type { ChartTheme } from '../theme/read-theme';
import { Swatches } from '../theme/swatches';
import { chartCss } from './chart.css';
import type { Draw, LegendEntry } from './drawing';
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
}

/** The part of a chart that all kinds share. It draws again only when the picture would differ. */
export function Chart(given: ContentProps<ChartProps> & ChartKind): ReactElement {
  const { props, visual, title, draw, modules, brushable } = given;
  const styles = useStyles(chartCss);
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  const [theme, setTheme] = useState<ChartTheme>();
  const manager = useInteractionManager();
  const { locale } = manager.engine;
  const formatterOf = useFormatterOf();
  const labelOf = useLabelOf();
  const brush = useBrush(visual, given.result);
  const { result } = brush;
  const extent = useExtent(visual, result);
  const byBrush = brushable && brush.span !== undefined && visual.selection.length <= 1;
  const isSelected = visual.selection.length === 0 || byBrush ? undefined : visual.isSelected;

  const drawing = useMemo(() => {
    if (!size || !theme) return undefined;
    const colorOf = categoryColors(manager, theme);
    return draw(result, { size, theme, locale, formatterOf, labelOf, colorOf, extent, isSelected });
  }, [draw, result, size, theme, locale, formatterOf, labelOf, manager, extent, isSelected]);
  const option = drawing && override(drawing.option, props.echarts, result);
  const own = visual.selection.filter(({ sender }) => sender === props.id);
  const clear =
    own.length > 0 ? () => own.forEach(({ id }) => void manager.removeFilter(id)) : undefined;

  return (
    <div ref={styles}>
      <Swatches colors={[props.color ?? []].flat()} onTheme={setTheme} />
      <div ref={ref} className="imkit-chart">
        {size && drawing && option && (
          <Surface {...{ drawing, option, modules, size, title, visual, brush, clear }} />
        )}
        {drawing?.legend && <Legend entries={drawing.legend} />}
      </div>
    </div>
  );
}

const LONGEST_LEGEND = 12;

function Legend({ entries }: { readonly entries: readonly LegendEntry[] }): ReactElement {
  return (
    <ul className="imkit-legend">
      {entries.slice(0, LONGEST_LEGEND).map(({ name, color }, i) => (
        <li key={i} className="imkit-clip" title={name}>
          <i style={{ background: color }} />
          {name}
        </li>
      ))}
      {entries.length > LONGEST_LEGEND && <li>+{entries.length - LONGEST_LEGEND}</li>}
    </ul>
  );
}
