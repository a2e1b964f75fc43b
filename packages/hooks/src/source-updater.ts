import { ImkitError, quote, splitSource, type AsyncSourceInput, type Engine } from '@imkit/engine';
import { isEqual } from '@imkit/manager';

/** After this many different outcomes in a row, each soon followed by a new promise, it is a loop. */
const MAX_STREAK = 25;
const STREAK_GAP_MS = 250;

type Outcome = { readonly value: unknown } | { readonly error: string };

/**
 * Passes the changes of one source prop to an engine. A promise that is written inline is new at
 * every render, and a reload can cause the next render. So once two promises in a row have had the
 * same outcome, the next ones are awaited in the background, and used only if theirs differs.
 */
export class SourceUpdater {
  readonly name: string;
  readonly #engine: Engine;
  #given: AsyncSourceInput;
  /** The source that the engine has, and its outcome once it has one. */
  #applied: { readonly source: AsyncSourceInput; outcome?: Outcome | undefined };
  /** The sources whose promises are awaited, oldest first. */
  #awaited: AsyncSourceInput[] = [];
  #lastOutcome: Outcome | undefined;
  #isRepeating = false;
  #streak = 0;
  #streakAt = 0;

  constructor(engine: Engine, name: string, source: AsyncSourceInput) {
    this.#engine = engine;
    this.name = name;
    this.#given = source;
    this.#applied = { source };
    this.#await(source);
  }

  update(source: AsyncSourceInput): void {
    if (isEqual(this.#given, source)) return;
    const [before, after] = [splitSource(this.#given), splitSource(source)];
    this.#given = source;
    if (!before.promise || !after.promise || !isEqual(before.options, after.options)) {
      this.#awaited = [];
      this.#isRepeating = false;
      this.#streak = 0;
    } else if (after.options.reloadKey !== undefined || this.#refuseLoop()) return;
    if (!this.#isRepeating) this.#apply(source);
    this.#await(source);
  }

  #apply(source: AsyncSourceInput, outcome?: Outcome): void {
    this.#engine.setSource(this.name, source);
    this.#applied = { source, outcome };
  }

  #await(source: AsyncSourceInput): void {
    const { promise } = splitSource(source);
    if (!promise) return;
    this.#awaited.push(source);
    promise.then(
      (value) => this.#settle(source, { value }),
      (error: unknown) => this.#settle(source, { error: String(error) }),
    );
  }

  #settle(source: AsyncSourceInput, outcome: Outcome): void {
    if (!this.#awaited.includes(source)) return;
    this.#awaited.splice(0, this.#awaited.indexOf(source) + 1);
    const isLatest = this.#awaited.length === 0;
    this.#isRepeating = isEqual(outcome, this.#lastOutcome);
    this.#lastOutcome = outcome;
    this.#streak = this.#isRepeating ? 0 : this.#streak + 1;
    this.#streakAt = Date.now();
    if (source === this.#applied.source) this.#applied.outcome = outcome;
    else if ((isLatest || this.#isRepeating) && !isEqual(outcome, this.#applied.outcome))
      this.#apply(source, outcome);
  }

  /** Ends a loop of promises that never agree, with an error in the visuals. Returns if it is one. */
  #refuseLoop(): boolean {
    if (Date.now() - this.#streakAt > STREAK_GAP_MS) this.#streak = 0;
    if (this.#streak < MAX_STREAK) return false;
    this.#streakAt = Date.now();
    this.#awaited = [];
    if (this.#lastOutcome) {
      const message = `The source ${quote(this.name)} gets a new promise each time that one settles. Give it as { data, reloadKey }, or as a function.`;
      this.#apply(Promise.reject(new ImkitError('INVALID_SOURCE', message)));
    }
    this.#lastOutcome = undefined;
    return true;
  }
}
