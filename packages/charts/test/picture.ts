import { count, createEngine } from '@imkit/engine';
import { defaultText, createFormatterOf, createLabelOf } from '@imkit/frame';
import { categoryColors } from '../src/theme/category-colors';

const theme = {
  text: 'black',
  muted: 'grey',
  border: 'silver',
  surface: 'white',
  palette: ['blue', 'green'],
  fontFamily: 'sans-serif',
  fontSize: 12,
};

/** Draws the result of a query on some rows, 600 by 300, with no DOM. */
export async function picture(draw, rows, query, { timeZone, dashboard = {}, ...context } = {}) {
  const engine = createEngine({ sources: { rows }, timeZone });
  const result = await engine.query({ source: 'rows', measures: { n: count() }, ...query });
  const formatterOf = createFormatterOf(engine, defaultText);
  return draw(result, {
    size: { width: 600, height: 300 },
    theme,
    locale: 'en-US',
    text: defaultText,
    formatterOf,
    labelOf: createLabelOf(formatterOf, defaultText),
    colorOf: categoryColors(dashboard, theme, result.rows),
    ...context,
  });
}
