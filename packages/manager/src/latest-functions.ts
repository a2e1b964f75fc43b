import { Measure } from '@imkit/engine';
import { isList, isRecord } from './plain-data';

type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

/** A call of the function at a path, and what it returned. */
export type FunctionCall = [path: string, args: unknown[], returned: unknown];

/** The functions in a value, by their paths in it. */
export type FunctionsByPath = ReadonlyMap<string, AnyFunction>;

/**
 * Replaces the functions in a value with proxies that keep their identity. Two values that differ
 * only in their functions then compare equal, and whoever holds the first can call the second's.
 */
export class LatestFunctions {
  /** Called after each call of a proxy. */
  onCall: ((...call: FunctionCall) => void) | undefined;
  readonly #slots = new Map<string, { target: AnyFunction; readonly proxy: AnyFunction }>();

  /** Returns the value with proxies, and its own functions, which are not called until `update`. */
  wrap<Value>(value: Value): { wrapped: Value; functions: FunctionsByPath } {
    const functions = new Map<string, AnyFunction>();
    const wrapped = mapFunctions(value, [], (given, path) => {
      functions.set(path, given);
      return this.#proxyAt(path, given);
    });
    return { wrapped: wrapped as Value, functions };
  }

  /** Points the proxies at the functions that `wrap` found. Returns the paths of the new ones. */
  update(functions: FunctionsByPath): string[] {
    return [...functions].flatMap(([path, target]) => {
      const slot = this.#slots.get(path)!;
      if (slot.target === target) return [];
      slot.target = target;
      return path;
    });
  }

  #proxyAt(path: string, target: AnyFunction): AnyFunction {
    const report = (args: unknown[], returned: unknown): void =>
      this.onCall?.(path, args, returned);
    const slot = this.#slots.get(path) ?? {
      target,
      proxy(this: unknown, ...args: unknown[]): unknown {
        const returned = slot.target.apply(this, args);
        report(args, returned);
        return returned;
      },
    };
    this.#slots.set(path, slot);
    return slot.proxy;
  }
}

/** Maps the functions in arrays, plain objects and measures. A part with none is not copied. */
function mapFunctions(
  value: unknown,
  path: (string | number)[],
  map: (given: AnyFunction, path: string) => AnyFunction,
): unknown {
  if (typeof value === 'function') return map(value as AnyFunction, JSON.stringify(path));
  if (value instanceof Measure) {
    const node = mapFunctions(value.node, path, map) as Measure['node'];
    return node === value.node ? value : new Measure(node, value.display);
  }
  const isPlain = isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;
  if (!isPlain && !isList(value)) return value;
  let copy: object | undefined;
  for (const [key, part] of isList(value) ? value.entries() : Object.entries(value)) {
    path.push(key);
    const mapped = mapFunctions(part, path, map);
    path.pop();
    if (Object.is(mapped, part)) continue;
    copy ??= isList(value) ? [...value] : { ...value };
    Reflect.set(copy, key, mapped);
  }
  return copy ?? value;
}
