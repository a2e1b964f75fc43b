const COLUMNS = 200;
const SECTIONS = 20;
const TYPES = ['string', 'number', 'Date', "'Low' | 'Medium' | 'High'"];

/**
 * The source of an app with 100 visuals that together use every column of a 200-column source.
 * Its typed and untyped forms differ only in the module that they import, and in `Register`.
 */
export function writeApp(entry: 'imkit' | 'imkit/typed'): string {
  const columns = Array.from({ length: COLUMNS }, (_, i) => `column${i}: ${TYPES[i % 4]};`);
  const sections = Array.from({ length: SECTIONS }, (_, i) => writeSection(i));
  const register = `declare module '${entry}' { interface Register { sources: { wide: Wide } } }`;
  return `
    import { avg, Bars, count, DataTable, filter, growth, IMProvider, Kpi, Slicer, sum, Trend, useVisual } from '${entry}';
    interface Wide { ${columns.join('\n')} }
    declare const wide: Wide[];
    ${entry === 'imkit' ? '' : register}
    export const app = (
      <IMProvider
        sources={{ wide: { data: wide, fields: { column0: { label: 'First' } } } }}
        drill={{ bars0: { group1: ['column0', 'column4'] } }}
        filters={[filter('column3').in('Low')]}
      >
        ${sections.join('\n')}
      </IMProvider>
    );
    export function useTotal() {
      const measures = { total: sum('column1') };
      return useVisual({ id: 'own', query: { source: 'wide', measures } }).result?.rows[0]?.total;
    }`;
}

function writeSection(section: number): string {
  const [text, amount, time, level, ...rest] = Array.from(
    { length: 12 },
    (_, i) => `'column${(section * 12 + i) % COLUMNS}'`,
  );
  const key = `total${section}`;
  return `
    <Bars id="bars${section}" source="wide" groupBy={${text}} measures={{ ${key}: sum(${amount}).label('Total') }}
      orderBy={[{ field: '${key}', desc: true }]} filters={[filter(${level}).in('High')]} />
    <Trend id="trend${section}" source="wide" groupBy={{ field: ${time}, granularity: 'MONTH' }}
      measures={{ mean: avg(${rest[1]}).divide(count()) }} compare="-1 year" />
    <Kpi id="kpi${section}" source="wide"
      measures={{ change: growth(sum(${rest[5]}), { using: ${time}, offset: '-1 month' }) }} />
    <Slicer id="slicer${section}" source="wide" field={${level}} />
    <DataTable id="table${section}" source="wide" select={[${rest.join(', ')}]} />`;
}
