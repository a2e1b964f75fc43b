import { didYouMean, ImkitError, quote, type Engine, type Query } from '@imkit/engine';
import { safeListener } from '../change/events';
import type { DrillConfig } from '../drill/config';
import { parseDrill, type ParsedPath } from '../drill/parse-paths';
import { checkRule } from '../rules/check-rule';
import type { VisualController } from './visual-controller';
import type { Rule } from './visual';

/** The registered visuals, with their rules and drill paths. */
export class VisualRegistry {
  /** The context values that are added to every visual's query. */
  context: Query['context'];
  /** The branch for visuals whose query does not name one. */
  branch: string | undefined;
  /** Called when any visual registers, unregisters or may have changed. */
  onVisualChange: ((id: string) => void) | undefined;
  readonly #engine: Engine;
  readonly #controllers = new Map<string, VisualController>();
  readonly #rules = new Map<string, Rule>();
  readonly #watchers = new Map<string, Set<() => void>>();
  #paths = new Map<string, ParsedPath[]>();
  #unsubscribe: (() => void) | undefined;
  #unwatch: (() => void) | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  get controllers(): VisualController[] {
    return [...this.#controllers.values()];
  }

  /** The ids that have a rule or a drill path, whether or not their visuals are registered. */
  get configuredIds(): string[] {
    const ruled = [...this.#rules].filter(([, rule]) => Object.keys(rule).length > 0);
    return [...new Set([...ruled.map(([id]) => id), ...this.#paths.keys()])];
  }

  find(id: string): VisualController | undefined {
    return this.#controllers.get(id);
  }

  /** The visuals whose queries are derived from that of a visual. */
  followersOf(id: string): VisualController[] {
    return this.controllers.filter(({ options }) => options.follows?.id === id);
  }

  get(id: string): VisualController {
    const controller = this.find(id);
    if (controller) return controller;
    const message = `Unknown visual ${quote(id)}.${didYouMean(id, this.#controllers.keys())}`;
    throw new ImkitError('UNKNOWN_VISUAL', message);
  }

  add(controller: VisualController): void {
    if (this.#controllers.has(controller.id)) {
      const message = `Two visuals have the id ${quote(controller.id)}. Give each an id of its own.`;
      throw new ImkitError('DUPLICATE_VISUAL', message);
    }
    this.#controllers.set(controller.id, controller);
    // Subscribe to the engine only while there are visuals, so that an abandoned manager can be
    // garbage collected.
    this.#unsubscribe ??= this.#engine.subscribe(({ source, cause, error }) => {
      for (const each of this.controllers.filter((controller) => controller.usesSource(source))) {
        if (cause === 'user' || this.#engine.isAbsent(source)) each.viewModel.clear();
        if (error) {
          each.viewModel.stop();
          each.viewModel.fail(error);
        } else if (cause === 'commit') void each.reloadIfOutdated();
        else each.reload();
      }
    });
    this.#unwatch ??= this.#engine.functionWatchers.add(
      (source) => {
        for (const each of this.controllers) {
          if (!each.usesSource(source)) continue;
          // The clock is one of the functions, and a relative filter's drill level depends on it.
          each.refresh();
          each.viewModel.recompute();
        }
      },
      () => this.controllers.forEach(({ viewModel }) => viewModel.checkFunctions()),
    );
  }

  remove(id: string): void {
    this.#controllers.delete(id);
    if (this.#controllers.size > 0) return;
    this.#unsubscribe?.();
    this.#unwatch?.();
    this.#unsubscribe = this.#unwatch = undefined;
  }

  ruleOf(id: string): Rule {
    return { ...this.find(id)?.options.defaultRule, ...this.#rules.get(id) };
  }

  setRule(id: string, rule: Rule): void {
    checkRule(id, rule);
    this.#rules.set(id, rule);
    this.find(id)?.refreshWithFollowers();
  }

  setContext(context: Query['context']): void {
    this.context = context;
    for (const controller of this.controllers) controller.refresh();
  }

  setBranch(branch: string | undefined): void {
    this.branch = branch;
    for (const controller of this.controllers) controller.refresh();
  }

  pathsOf(id: string): readonly ParsedPath[] {
    return this.#paths.get(id) ?? [];
  }

  queryOf(id: string): Query | undefined {
    return this.find(id)?.options.query;
  }

  setDrill(config: DrillConfig): void {
    this.#paths = parseDrill(config);
    for (const controller of this.controllers) controller.refresh();
  }

  /** Subscribes to a visual by id, whether or not it is registered yet. */
  watch(id: string, listener: () => void): () => void {
    const watchers = this.#watchers.get(id) ?? new Set();
    const watcher = safeListener(listener);
    this.#watchers.set(id, watchers.add(watcher));
    return () => {
      if (watchers.delete(watcher) && watchers.size === 0) this.#watchers.delete(id);
    };
  }

  /** Calls the listeners that `watch` added for an id. */
  notifyWatchers(id: string): void {
    this.#watchers.get(id)?.forEach((watcher) => watcher());
    this.onVisualChange?.(id);
  }
}
