import {
  Frame,
  useFormatterOf,
  useStyles,
  type ContentProps,
  type VisualProps,
} from '@imkit/frame';
import type { ReactElement } from 'react';

/** What `Kpi` takes. */
export type KpiProps = Omit<
  VisualProps,
  'groupBy' | 'pivotBy' | 'select' | 'rollup' | 'orderBy' | 'limit' | 'offset'
>;

const kpiCss = `
.imkit-kpi { display: flex; flex-wrap: wrap; gap: 4px 28px; }
.imkit-kpi dt { color: var(--imkit-muted); }
.imkit-kpi dd {
  font-size: 2.15em;
  font-weight: 600;
  font-variant-numeric: tabular-nums;
  letter-spacing: -0.02em;
  line-height: 1.3;
  overflow-wrap: anywhere;
}
`;

/** The total of a measure under the current filters, as one large number. Several sit in a row. */
export function Kpi(props: KpiProps): ReactElement {
  return <Frame props={props} content={Figures} size="content" />;
}

function Figures({ result: { rows, columns } }: ContentProps<KpiProps>): ReactElement {
  const formatterOf = useFormatterOf();
  const styles = useStyles(kpiCss);
  return (
    <dl ref={styles} className="imkit-kpi">
      {columns.map((column) => {
        const value = rows[0]?.[column.name] ?? null;
        return (
          <div key={column.name}>
            <dt className={columns.length === 1 ? 'imkit-unseen' : undefined}>{column.label}</dt>
            <dd>{value === null ? '–' : formatterOf(column)(value)}</dd>
          </div>
        );
      })}
    </dl>
  );
}
