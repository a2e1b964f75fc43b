import { didYouMean, ImkitError, quote } from '@imkit/engine';
import type { Feature, FeatureCollection } from 'geojson';
import type { Topology } from 'topojson-specification';

/** GeoJSON or TopoJSON. */
export type Shape = FeatureCollection | Feature | Topology;

/** A shape, the name under which one is registered, or its URL. */
export type ShapeInput = Shape | string;

const registered = /* @__PURE__ */ new Map<string, ShapeInput>();
const downloads = /* @__PURE__ */ new Map<string, Promise<unknown>>();

/** Gives a shape, or its URL, a name that every map and drill path can use. */
export function registerShape(name: string, shape: ShapeInput): void {
  registered.set(name, shape);
}

/** Whether text is the address of a shape. A name has neither a slash nor a JSON extension. */
export function isUrl(text: string): boolean {
  return !registered.has(text) && /\/|\.(geo|topo)?json\b/i.test(text);
}

/** The unchecked JSON that an input stands for. A URL that loads is fetched only once. */
export async function loadShape(input: ShapeInput): Promise<unknown> {
  if (typeof input !== 'string') return input;
  const found = isUrl(input) ? input : registered.get(input);
  if (found === undefined) {
    const hint = didYouMean(input, [...registered.keys()]);
    const message = `Unknown shape ${quote(input)}. Give a URL, or name it with registerShape().${hint}`;
    throw new ImkitError('INVALID_SHAPE', message);
  }
  if (typeof found !== 'string') return found;
  const download = downloads.get(found) ?? fetchJson(found);
  downloads.set(found, download);
  return download.catch((cause: unknown) => {
    downloads.delete(found);
    const reason = cause instanceof Error ? cause.message : String(cause);
    const message = `The shape at ${quote(found)} did not load (${reason}). Check the address and the connection.`;
    throw new ImkitError('UNREACHABLE', message, { cause });
  });
}

async function fetchJson(url: string): Promise<unknown> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response.json();
}
