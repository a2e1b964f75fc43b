// Only type-checked. The expected errors show that the package's types did not decay to `any`.
import * as imkit from 'imkit';
import { Trend } from 'imkit/charts';
import { Kpi } from 'imkit/controls';
import { count, createEngine } from 'imkit/engine';
import { readTable } from 'imkit/files';
import { IMProvider } from 'imkit/hooks';
import { createInteractionManager } from 'imkit/manager';

const engine = createEngine({ sources: { sales: [{ region: 'North' }] } });
const { rows } = await engine.query({ source: 'sales', measures: { orders: count() } });

export const orders: number = rows[0].orders;
// @ts-expect-error The query has no such measure.
export const missing = rows[0].revenue;
export const opened = createEngine({ sources: { file: await readTable(new Blob(['a\n1'])) } });
export const page = (
  <IMProvider manager={createInteractionManager({ engine })}>
    <Kpi id="orders" source="sales" />
    {/* @ts-expect-error A visual needs an id. */}
    <Trend source="sales" groupBy="date" />
  </IMProvider>
);
// @ts-expect-error The class is a type alone, and is not there at run time.
export const Measure = imkit.Measure;
// @ts-expect-error Internal members are not published.
export const node = count().node;
