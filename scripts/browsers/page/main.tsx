// A small dashboard. The address chooses its host: ?shadow, ?zoom=0.8 or ?dir=rtl.
import { Bars, FilterBar, Histogram, IMProvider, Kpi, Pie, sum, TimeRangePicker } from 'imkit';
import { createRoot } from 'react-dom/client';

const sources = {
  sales: [
    { city: 'Paris', day: '2024-05-06', size: 5, amount: 1 },
    { city: 'Paris', day: '2024-05-08', size: 15, amount: 2 },
    { city: 'Paris', day: '2024-05-10', size: 35, amount: 64 },
    { city: 'Lyon', day: '2024-05-13', size: 15, amount: 8 },
    { city: 'Lyon', day: '2024-05-15', size: 25, amount: 16 },
    { city: 'Lyon', day: '2024-05-20', size: 35, amount: 32 },
  ],
};
const measured = { source: 'sales', measures: { amount: sum('amount') } };

const settings = new URLSearchParams(location.search);
document.body.style.zoom = settings.get('zoom') ?? '';
document.dir = settings.get('dir') ?? 'ltr';
const host = document.getElementById('host')!;

createRoot(settings.has('shadow') ? host.attachShadow({ mode: 'open' }) : host).render(
  <IMProvider sources={sources}>
    <FilterBar />
    <div style={{ display: 'grid', gridTemplateColumns: 'repeat(3, 280px)', margin: '0 40px' }}>
      <Kpi id="total" {...measured} />
      <TimeRangePicker id="days" source="sales" field="day" />
      <span />
      <Bars id="bars" groupBy="city" {...measured} />
      <Histogram id="sizes" source="sales" field="size" step={10} />
      <Pie id="pie" groupBy="city" {...measured} />
    </div>
  </IMProvider>,
);
