import { didYouMean, ImkitError, quote, type Engine, type Query } from '@imkit/engine';
import { guarded } from '../change/events';
import type { DrillConfig } from '../drill/config';
import { parseDrill, type Path } from '../drill/parse-paths';
import { checkRule, type Rule } from '../rules/rule';
import type { Member } from './member';

/** The registered visuals, with their rules and drill paths. */
export class Board {
  /** The context values that every visual's query gets. */
  context: Query['context'];
  /** The branch of the visuals that name none. */
  branch: string | undefined;
  readonly #engine: Engine;
  readonly #members = new Map<string, Member>();
  readonly #rules = new Map<string, Rule>();
  readonly #watchers = new Map<string, Set<() => void>>();
  #paths = new Map<string, Path[]>();
  #unsubscribe: (() => void) | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  get members(): Member[] {
    return [...this.#members.values()];
  }

  find(id: string): Member | undefined {
    return this.#members.get(id);
  }

  get(id: string): Member {
    const member = this.find(id);
    if (member) return member;
    const message = `Unknown visual ${quote(id)}.${didYouMean(id, this.#members.keys())}`;
    throw new ImkitError('UNKNOWN_VISUAL', message);
  }

  add(member: Member): void {
    if (this.#members.has(member.id)) {
      const message = `Two visuals have the id ${quote(member.id)}. Give each an id of its own.`;
      throw new ImkitError('DUPLICATE_VISUAL', message);
    }
    this.#members.set(member.id, member);
    // Listening only while there are visuals lets an abandoned manager be collected.
    this.#unsubscribe ??= this.#engine.subscribe(({ source, cause }) => {
      for (const each of this.members.filter((member) => member.reads(source))) {
        if (cause === 'user') each.view.clear();
        if (cause === 'commit') void each.catchUp();
        else each.reload();
      }
    });
  }

  remove(id: string): void {
    this.#members.delete(id);
    if (this.#members.size > 0) return;
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }

  ruleOf(id: string): Rule {
    return { ...this.find(id)?.defaultRule, ...this.#rules.get(id) };
  }

  setRule(id: string, rule: Rule): void {
    checkRule(id, rule);
    this.#rules.set(id, rule);
    this.find(id)?.refresh();
  }

  setContext(context: Query['context']): void {
    this.context = context;
    for (const member of this.members) member.refresh();
  }

  setBranch(branch: string | undefined): void {
    this.branch = branch;
    for (const member of this.members) member.refresh();
  }

  pathsOf(id: string): readonly Path[] {
    return this.#paths.get(id) ?? [];
  }

  setDrill(config: DrillConfig): void {
    this.#paths = parseDrill(config);
    for (const member of this.members) member.refresh();
  }

  /** Listens to whichever visual has an id, now or later. */
  watch(id: string, listener: () => void): () => void {
    const watchers = this.#watchers.get(id) ?? new Set();
    const watcher = guarded(listener);
    this.#watchers.set(id, watchers.add(watcher));
    return () => {
      if (watchers.delete(watcher) && watchers.size === 0) this.#watchers.delete(id);
    };
  }

  /** Tells the watchers of an id to look again. */
  touch(id: string): void {
    this.#watchers.get(id)?.forEach((watcher) => watcher());
  }
}
