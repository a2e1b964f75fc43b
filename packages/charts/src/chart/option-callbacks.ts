import { isEqual, LatestFunctions, type FunctionCall } from '@imkit/manager';
import type { EChartsCoreOption } from 'echarts/core';

/**
 * Tracks the functions in an overridden option, such as an inline formatter, which is a new one at
 * each render. ECharts always calls the latest, and must draw again only if that answers one of the
 * last drawing's calls differently.
 */
export class OptionCallbacks {
  readonly #latest = new LatestFunctions();
  #calls: FunctionCall[] = [];

  /** Switches to an option's functions, and returns it with proxies in their place. */
  adopt(given: EChartsCoreOption): { option: EChartsCoreOption; hasNewAnswers: () => boolean } {
    const { wrapped, functions } = this.#latest.wrap(given);
    const changed = new Set(this.#latest.update(functions));
    const isNewAnswer = ([path, args, returned]: FunctionCall): boolean => {
      try {
        return changed.has(path) && !isEqual(functions.get(path)!(...args), returned);
      } catch {
        // Drawing reports the error, unless it came from arguments that ECharts has since reused.
        return true;
      }
    };
    return { option: wrapped, hasNewAnswers: () => this.#calls.some(isNewAnswer) };
  }

  /** Records the calls of one drawing. Handlers such as `onclick` run later, so are never repeated. */
  record(draw: () => void): void {
    this.#calls = [];
    this.#latest.onCall = (...call) => this.#calls.push(call);
    try {
      draw();
    } finally {
      this.#latest.onCall = undefined;
    }
  }
}
