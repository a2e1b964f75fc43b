import { didYouMean, ImkitError, quote } from '@imkit/engine';
import type { Feature, FeatureCollection } from 'geojson';
import type { Topology } from 'topojson-specification';

/** GeoJSON or TopoJSON. */
export type Shape = FeatureCollection | Feature | Topology;

/** A shape, a name given to `registerShape`, or the URL of a shape. */
export type ShapeInput = Shape | string;

const registered = /* @__PURE__ */ new Map<string, ShapeInput>();
const downloads = /* @__PURE__ */ new Map<string, Promise<unknown>>();

/**
 * Registers a shape, or its URL, under a name that any map or drill path can use as its `shape`.
 */
export function registerShape(name: string, shape: ShapeInput): void {
  registered.set(name, shape);
}

/** Whether a string is a URL: it is not registered, and has a slash or a JSON extension. */
export function isUrl(text: string): boolean {
  return !registered.has(text) && /\/|\.(geo|topo)?json\b/i.test(text);
}

/** Resolves an input to unvalidated JSON. Successful downloads are cached by URL. */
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
