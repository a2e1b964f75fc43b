import assert from 'node:assert/strict';
import { Bars, IMProvider } from 'imkit';
import { duckdbProvider } from 'imkit/duckdb';
import { createEngine, ImkitError, sum } from 'imkit/engine';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

const engine = createEngine({ sources: { sales: [{ amount: 30 }, { amount: 5 }] } });
const { rows } = await engine.query({ source: 'sales', measures: { total: sum('amount') } });
assert.deepEqual(rows, [{ total: 35 }]);

const bars = createElement(Bars, { id: 'a', title: 'Amounts', source: 'sales', groupBy: 'amount' });
assert.match(renderToString(createElement(IMProvider, { engine }, bars)), /Amounts/);

await assert.rejects(duckdbProvider({ files: { sales: 'sales.csv' } }), (error) => {
  assert.match(error.message, /npm install @duckdb\/node-api/);
  // This holds only if the subpaths share one copy of the engine.
  return error instanceof ImkitError;
});
