import { isNumeric, type Result, type ResultColumn } from '@imkit/engine';
import {
  compactColumn,
  useFormatterOf,
  useStyles,
  type Compare,
  type ContentProps,
} from '@imkit/frame';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { BASELINE_SUFFIX } from './baseline';
import { Comparison } from './comparison';
import { kpiCss } from './kpi.css';
import type { KpiProps } from './kpi-props';
import { Period } from './period';
import { Progress } from './progress';
import { Sparkline } from './sparkline';
import { TARGET } from './target';
import { useFit } from './use-fit';

/** Whether a column is shown as a figure, rather than being a baseline or the target. */
export function isFigure({ name }: ResultColumn): boolean {
  return name !== TARGET && !name.endsWith(BASELINE_SUFFIX);
}

/** A KPI's figures, each with its change, target and sparkline, fitted to the card. */
export function Figures(
  content: ContentProps<KpiProps<ReactNode, Compare>> & { series?: Result | undefined },
): ReactElement {
  const { props, visual, result, series } = content;
  const { compare, sparkline, lowerIsBetter = false } = props;
  const formatterOf = useFormatterOf();
  const styles = useStyles(kpiCss);
  const columns = result.columns.filter(isFigure);
  const [row] = result.rows;
  const texts = columns.map((column) => {
    const now = row?.[column.name] ?? null;
    return now === null ? '–' : formatterOf(column)(now);
  });
  const goal = typeof props.target === 'number' ? props.target : (row?.[TARGET] ?? null);
  const root = useRef<HTMLDivElement>(null);
  useFit(root, [...texts, goal, Boolean(sparkline)].join('\n').replace(/\p{Nd}/gu, '0'));
  return (
    <div ref={root} className="imkit-figures">
      <dl ref={styles} className="imkit-kpi">
        {columns.map((column, i) => {
          const now = row?.[column.name] ?? null;
          const before = row?.[column.name + BASELINE_SUFFIX] ?? null;
          const target = i === 0 && isNumeric(column.type) ? goal : null;
          return (
            <div key={column.name} data-measure={column.name}>
              <dt className={columns.length === 1 ? 'imkit-unseen' : undefined}>{column.label}</dt>
              <dd className="imkit-figure" data-short={formatterOf(compactColumn(column))(now)}>
                <span>{texts[i]}</span>
              </dd>
              {(compare ?? sparkline ?? target !== null) && (
                <dd>
                  {compare && <Comparison {...{ column, now, before, lowerIsBetter }} />}
                  {target !== null && (
                    <Progress
                      {...{ column, lowerIsBetter }}
                      now={now === null ? null : Number(now)}
                      target={Number(target)}
                    />
                  )}
                  {sparkline && <Sparkline result={series} measure={column.name} />}
                </dd>
              )}
            </div>
          );
        })}
      </dl>
      {compare && <Period visual={visual} result={result} />}
    </div>
  );
}
