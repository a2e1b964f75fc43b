/** The names that all the programs here are checked against. */
export const REGISTER = `
import type { Joined } from 'imkit/typed';

interface Sale {
  day: string;
  paidAt: Date;
  city: string;
  channel: 'Store' | 'Web';
  amount: number;
  units?: number | null;
  code: string;
  risk: number[];
}
const targets = [{ city: 'Lyon', goal: 1, code: 7 }];

declare module 'imkit/typed' {
  interface Register {
    sources: {
      sales: Sale & { net: number } & Joined<'shop', { owner: string; area: number }>;
      targets: typeof targets;
      tickets: { channel: 'Phone' | 'Mail'; tags: string[] };
    };
    measures: { sales: 'revenue'; targets: 'stretch' };
    hierarchies: { sales: 'geo' };
  }
}`;

/** Statements that must compile. */
export const CORRECT = [
  `<Bars id="a" source="sales" groupBy={['city', 'shop.owner']} measures={{ a: sum('net'), b: measure('revenue') }} line="b" orderBy={[{ field: 'a' }]} stacked />`,
  `<Bars id="a" source="sales" groupBy={{ field: 'day', granularity: 'MONTH', as: 'month' }} orderBy={[{ field: 'month' }, { field: 'count' }]} key="k" />`,
  `<Bars id="a" source="sales" fields={{ half: { value: field('amount').divide(2) } }} groupBy="half" measures={{ a: plain.sum('half') }} filters={[{ field: 'half', values: [1] }]} />`,
  `<Bars id="a" source="sales" joins={{ geo: { on: { city: 'name' } } }} groupBy="geo.region" />`,
  `<Bars id="a" source="sales" subquery={{ groupBy: 'city', measures: { total: sum('amount') } }} groupBy="total" />`,
  `<Bars id="a" source="sales" groupBy="city" measures={{ a: count() }} having={[{ field: 'a', operation: '>', values: [1] }]} onMarkClick={({ row }) => row.city} />`,
  `<Trend id="a" source="sales" groupBy="day" compare="-52 weeks" filters={[or(filter('channel').in('Web', null), not(filter('amount').ge(0).lt(9))), filter('day').relative('Last 3 months')]} />`,
  `<Kpi id="a" source="sales" compare={{ using: 'paidAt', offset: '+1 year', likeForLike: true }} sparkline="day" staticFilters={[filter('channel').contains('e'), { field: 'paidAt', values: [new Date()], coexistent: true }]} />`,
  `<Kpi id="a" source="sales" compare={{ branch: 'main' }} measures={{ a: growth(sum('amount').filter(filter('city').in(['Lyon'])), { using: 'day', offset: '-1 year' }).label('A') }} />`,
  `<Gauge id="a" source="targets" measures={{ a: sum('code'), b: max('goal') }} target="b" max={9} />`,
  `<DataTable id="a" source="sales" select={['city']} filterBy="code" columns={{ amount: { dataBar: true, render: ({ text }) => text } }} />`,
  `<Kpi id="a" source="sales" title={<b>A</b>} target={sum('net')} />`,
  `<SmallMultiples by="channel"><Bars id="a" source="sales" groupBy="city" /></SmallMultiples>`,
  `<Kpi id="a" source="tickets" filters={[filter('tags').in('urgent'), filter('tags').all('a', 'b')]} />`,
  `<Trend id="a" source="sales" references={[{ value: avg('net'), label: 'A' }, { from: 1, to: '2024-01-01' }]} />`,
  `<DataTable id="a" behind="b" select="*" />`,
  `<VisualFrame id="a" source="sales" groupBy="city">{({ rows }) => rows.length}</VisualFrame>`,
  `<IMProvider sources={{ sales: async () => [], targets: { provider: httpProvider({ url: '/' }) }, tickets: undefined }} drill={{ a: { group1: ['city', { field: 'code', default: { limit: 5 } }] }, b: { group1: ['MONTH', 'DAY'] } }} filters={[filter('channel').in('Web'), { source: 'targets', field: 'goal', values: [1] }]} url />`,
  `<IMProvider engine={createEngine({ sources: { sales: { data: Promise.resolve([]), reloadKey: 1, fields: { net: { value: field('amount').minus('units') } }, measures: { revenue: sum('net') }, hierarchies: { geo: ['city'] } } } })} />`,
  `useVisual({ id: 'a', query: { source: 'sales', groupBy: 'city', measures: { a: count() }, orderBy: [{ field: 'a' }] } }).result!.rows[0]!.a satisfies number`,
  `(await createEngine({ sources: {} }).query({ source: 'sales', measures: { a: sum('risk') } })).rows[0]!.a satisfies number[] | null`,
  `<plain.Bars id="a" source="any" measures={{ a: sum('amount').divide(count()) }} filters={[and(filter('city').isNull())]} />`,
  `<Kpi id="a" source="sales" measures={{ a: combine(sum('amount'), member('city')).map((amount, city) => (amount ?? 0) + (city ?? '').length), b: sum(sum('units')).over({ orderBy: 'day', rangeBetween: ['-6 days', 0] }), c: sum('amount').per('city').avg().totalOn('geo').orElse(0).plus(1), d: count().shift({ units: (units) => units - 1 }) }} />`,
  `<Kpi id="a" source="sales" measures={{ a: switchOn('channel', { Web: sum('net') }, { otherwise: count() }), b: sumProduct('amount', 'units'), c: rate(count(), { using: ['city'] }), d: count().filter(...([] as TypedWhere<'sales'>[])) }} />`,
  `((by: FieldName<'sales'>, of: NumericField<'sales'>) => <Bars id="a" source="sales" groupBy={by} measures={{ a: sum(of) }} filters={[filter(by).isNull()]} />)`,
  `((props: TypedProps<BarsProps, 'sales'>) => <Bars {...props} />)`,
];

/** Statements that must not compile, each with a part of its message. */
export const MISTAKES: [code: string, message: string][] = [
  [`<Bars id="a" source="slaes" />`, `Did you mean '"sales"'?`],
  [`<Bars id="a" source="sales" groupBy="chanel" />`, `Did you mean '"channel"'?`],
  [`<Bars id="a" source="sales" groupBy="ctiy" />`, `Type '"ctiy"' is not assignable`],
  [`<Bars id="a" source="sales" groupBy="goal" />`, `Type '"goal"' is not assignable`],
  [
    `<Bars id="a" source="sales" pivotBy={[{ field: 'shop.ownr' }]} />`,
    `Did you mean '"shop.owner"'?`,
  ],
  [`<Bars id="a" source="sales" groupBy={{ field: 'day', granularty: 'DAY' }} />`, `granularty`],
  [`sum('amuont')`, `'"amuont"' is not assignable to parameter of type 'NumericFieldOrMeasure'`],
  [`sum('city')`, `'"city"' is not assignable to parameter of type 'NumericFieldOrMeasure'`],
  [
    `<Kpi id="a" source="sales" measures={{ a: sum('goal') }} />`,
    `'"numeric field goal"' is not assignable`,
  ],
  [
    `<Kpi id="a" source="sales" measures={{ a: sum('code') }} />`,
    `'"numeric field code"' is not assignable`,
  ],
  [
    `<Kpi id="a" source="sales" measures={{ a: count().divide(max('goal')).label('A') }} />`,
    `'"goal"' is not assignable`,
  ],
  [
    `<Kpi id="a" source="sales" measures={{ a: count().filter(not(or(filter('goal').gt(1)))) }} />`,
    `'"goal"' is not assignable`,
  ],
  [
    `<Kpi id="a" source="sales" measures={{ a: lag(count().per('goal').avg()).over({}) }} />`,
    `'"goal"' is not assignable`,
  ],
  [
    `<Kpi id="a" source="sales" measures={{ a: measure('stretch') }} />`,
    `'"measure stretch"' is not assignable`,
  ],
  [`measure('revnue')`, `'"revnue"' is not assignable`],
  [`count().totalOn('goe')`, `'"goe"' is not assignable`],
  [`field('amount').plus('city')`, `'"city"' is not assignable`],
  [
    `growth(count(), { using: 'day', offset: '-1 yaer' })`,
    `'"-1 yaer"' is not assignable to type 'Offset'`,
  ],
  [`<Trend id="a" source="sales" compare="-1.5 years" />`, `'"-1.5 years"' is not assignable`],
  [
    `<Kpi id="a" source="sales" compare={{ using: 'dya', offset: '-1 day' }} />`,
    `'"dya"' is not assignable`,
  ],
  [`filter('ctiy')`, `'"ctiy"' is not assignable`],
  [`filter('channel').in('Wbe')`, `'"Wbe"' is not assignable`],
  [`filter('amount').gt('ten')`, `'string' is not assignable to parameter of type 'number'`],
  [`filter('amount').contains('1')`, `amount holds neither text nor times`],
  [`filter('day').relative('This mnth')`, `'"This mnth"' is not assignable`],
  [`<Kpi id="a" source="sales" filters={[filter('goal').gt(1)]} />`, `"goal"`],
  [`<Kpi id="a" source="sales" filters={[filter('channel').in('Phone')]} />`, `"Phone"`],
  [
    `<Kpi id="a" source="sales" filters={[{ field: 'chanel', values: [] }]} />`,
    `Did you mean '"channel"'?`,
  ],
  [
    `<Kpi id="a" source="sales" staticFilters={[{ field: 'channel', values: ['Wbe'] }]} />`,
    `"Wbe"`,
  ],
  [
    `<Bars id="a" source="sales" measures={{ total: count() }} orderBy={[{ field: 'totl' }]} />`,
    `Did you mean '"total"'?`,
  ],
  [
    `<Bars id="a" source="sales" measures={{ total: count() }} line="totl" />`,
    `'"totl"' is not assignable`,
  ],
  [`<Kpi id="a" source="sales" target={sum('goal')} />`, `goal"`],
  [
    `<Kpi id="a" source="sales" measures={{ plan: count() }} target="plna" />`,
    `'"plna"' is not assignable`,
  ],
  [
    `<SmallMultiples by="chanel"><Bars id="a" source="sales" /></SmallMultiples>`,
    `Did you mean '"channel"'?`,
  ],
  [`<Bars id="a" source="sales" references={[{ value: avg('goal') }]} />`, `goal"`],
  [`<Funnel id="a" source="sales" groupBy="goal" />`, `'"goal"' is not assignable`],
  [`<Waterfall id="a" source="sales" measures={{ a: sum('goal') }} />`, `goal"`],
  [`<Slicer id="a" source="sales" field="ctiy" />`, `'"ctiy"' is not assignable`],
  [`<RangeFilter id="a" source="sales" field="city" />`, `'"city"' is not assignable`],
  [`<TimeRangePicker id="a" source="sales" field="amount" />`, `'"amount"' is not assignable`],
  [`<DataTable id="a" source="sales" select={['ctiy']} />`, `'"ctiy"' is not assignable`],
  [
    `<PivotTable id="a" source="sales" columns={{ amont: {} }} />`,
    `Did you mean to write 'amount'?`,
  ],
  [
    `<VisualFrame id="a" source="sales" groupBy="ctiy">{() => null}</VisualFrame>`,
    `'"ctiy"' is not assignable`,
  ],
  [
    `useVisual({ id: 'a', query: { source: 'sales', groupBy: 'goal' } })`,
    `'"goal"' is not assignable`,
  ],
  [`createEngine({ sources: {} }).query({ source: 'slaes' })`, `Did you mean '"sales"'?`],
  [`<IMProvider sources={{ slaes: [] }} />`, `'slaes' does not exist`],
  [
    `<IMProvider sources={{}} drill={{ a: { group1: ['city', 'chanel'] } }} />`,
    `Did you mean '"channel"'?`,
  ],
  [
    `<IMProvider sources={{}} filters={[{ field: 'chanel', values: [] }]} />`,
    `Did you mean '"channel"'?`,
  ],
  [
    `<IMProvider sources={{}} filters={[{ source: 'targets', field: 'amount', values: [] }]} />`,
    `"amount"`,
  ],
  [`createEngine({ sources: { sales: { fields: { nett: {} } } } })`, `'nett' does not exist`],
  [`createEngine({ sources: { sales: { fields: { net: { value: field('goal') } } } } })`, `"goal"`],
  [`createEngine({ sources: { sales: { measures: { revenue: sum('goal') } } } })`, `goal"`],
];

/** Statements with a cursor at `|`, each with names that are suggested there and some that are not. */
export const SUGGESTIONS: [code: string, offered: string[], withheld: string[]][] = [
  [`<Bars id="a" source="|" />`, ['sales', 'targets', 'tickets'], ['city']],
  [`<Bars id="a" source="sales" groupBy="|" />`, ['city', 'net', 'shop.owner'], ['goal']],
  [`<Bars id="a" source="targets" groupBy={{ field: '|' }} />`, ['goal'], ['amount']],
  [`<Bars id="a" source="sales" measures={{ a: sum('|') }} />`, ['amount', 'shop.area'], ['city']],
  [`<Bars id="a" source="sales" measures={{ total: count() }} line="|" />`, ['total'], ['city']],
  [`<Trend id="a" source="sales" compare="|" />`, ['-1 year', '-1 month'], ['day']],
  [
    `<Kpi id="a" source="sales" filters={[{ field: 'channel', values: ['|'] }]} />`,
    ['Web'],
    ['Phone'],
  ],
  [`filter('|')`, ['city', 'goal'], ['sales']],
  [`filter('channel').in('|')`, ['Store', 'Web'], ['city']],
  [`filter('day').relative('|')`, ['Today', 'Last 7 days'], ['city']],
  [`measure('|')`, ['revenue'], ['amount']],
  [`growth(count(), { using: 'day', offset: '|' })`, ['-1 week'], ['day']],
  [`useVisual({ id: 'a', query: { source: 'sales', groupBy: '|' } })`, ['city'], ['sales']],
  [`<IMProvider sources={{}} drill={{ a: { group1: ['|'] } }} />`, ['city', 'MONTH'], ['sales']],
];
