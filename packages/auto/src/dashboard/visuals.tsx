import { DataTable, Kpi, TextSearch } from '@imkit/controls';
import { useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import type { Layout, Panel } from '../choice/panel';
import { measuresOf, PanelView, type Data } from './panel-view';

interface VisualsProps {
  readonly id: string;
  readonly layout: Layout;
  readonly data: Data;
}

/** The figures, then the panels, then the rows. */
export function Visuals({ id, layout, data }: VisualsProps): ReactElement {
  const { figures, search, panels } = layout;
  const text = useText();
  const columns = Object.keys(data.fields).filter((name) => !data.fields[name]!.value);
  return (
    <>
      <div className="imkit-auto-row imkit-auto-figures">
        {figures.map((figure) => {
          const own = figure.take === 'count' ? 'count' : `${figure.take}:${figure.field}`;
          const measures = measuresOf(figure, data, text);
          return <Kpi key={own} id={`${id}:${own}`} {...data} measures={measures} />;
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
            const own = `${id}:${panel.kind}:${fieldOf(panel)}`;
            return <PanelView key={own} id={own} panel={panel} data={data} />;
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
