import { DataTable, Kpi, TextSearch } from '@imkit/controls';
import { useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import type { DashboardLayout, Panel } from '../choice/panel';
import { measuresOf, PanelView, type SourceProps } from './panel-view';

interface VisualsProps {
  readonly id: string;
  readonly layout: DashboardLayout;
  readonly data: SourceProps;
}

/** Renders the KPIs, then the panels, then the data table. */
export function Visuals({ id, layout, data }: VisualsProps): ReactElement {
  const { metrics, search, panels } = layout;
  const text = useText();
  const columns = Object.keys(data.fields).filter((name) => !data.fields[name]!.value);
  return (
    <>
      <div className="imkit-auto-row imkit-auto-figures">
        {metrics.map((metric) => {
          const visualId =
            metric.aggregate === 'count' ? 'count' : `${metric.aggregate}:${metric.field}`;
          const measures = measuresOf(metric, data, text);
          return <Kpi key={visualId} id={`${id}:${visualId}`} {...data} measures={measures} />;
        })}
        {search !== undefined && (
          <TextSearch
            id={`${id}:search:${search}`}
            {...data}
            field={search}
            className="imkit-auto-wide"
          />
        )}
      </div>
      {panels.length > 0 && (
        <div className="imkit-auto-row">
          {panels.map((panel) => {
            const visualId = `${id}:${panel.kind}:${fieldOf(panel)}`;
            return <PanelView key={visualId} id={visualId} panel={panel} data={data} />;
          })}
        </div>
      )}
      <DataTable id={`${id}:rows`} {...data} select={columns} height={400} />
    </>
  );
}

function fieldOf(panel: Panel): string {
  if (panel.kind === 'trend') return panel.group.field;
  return panel.kind === 'places' ? panel.x.field : panel.field;
}
