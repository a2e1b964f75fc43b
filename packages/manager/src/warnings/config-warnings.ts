import { didYouMean, isMisspelling, quote, type Engine, type Source } from '@imkit/engine';
import type { ChangePipeline } from '../change/change-pipeline';
import type { VisualRegistry } from '../visual/visual-registry';
import { fieldReferences, textOf } from './field-references';

/** How long a loaded dashboard goes with no new visual before a missing one is reported. */
const MOUNT_WAIT_MS = 3000;

/** Links within the site, and tabs. On a page that has any, a visual may mount in another view. */
const NAVIGATION = 'a[href]:not([href*="//"], [download]), [role="tab"]';

/**
 * Warns once about each setting that names an unknown field or a visual that does
 * not mount. Such a setting would otherwise do nothing, silently.
 */
class ConfigWarnings {
  readonly #engine: Engine;
  readonly #registry: VisualRegistry;
  readonly #pipeline: ChangePipeline;
  /** The references that were found, or have been reported. */
  readonly #checkedReferences = new Set<string>();
  /** The ids of the visuals that have mounted, or have been reported. */
  readonly #checkedIds = new Set<string>();
  /** The drill paths that have fitted their visuals, or have been reported. */
  readonly #checkedPaths = new Set<string>();
  readonly #requestedSources = new Set<string>();
  #isScheduled = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(engine: Engine, registry: VisualRegistry, pipeline: ChangePipeline) {
    this.#engine = engine;
    this.#registry = registry;
    this.#pipeline = pipeline;
  }

  /** Notes that a visual has registered, unregistered or changed, and schedules a check. */
  noteVisual(id: string): void {
    if (!this.#checkedIds.has(id) && this.#registry.find(id)) {
      this.#checkedIds.add(id);
      this.#stopTimer();
    }
    this.#checkPaths(id);
    this.schedule();
  }

  /** Checks the settings once the current task is over. */
  schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      const { controllers } = this.#registry;
      // No visual registers during a server render, which must not describe a source.
      if (controllers.length === 0) return this.#stopTimer();
      const loading = controllers.filter(({ viewModel }) => viewModel.state.status === 'loading');
      if (loading.length > 0) this.#stopTimer();
      else this.#startTimer();
      if (loading.every(({ route }) => route)) this.#checkFields();
    });
  }

  /** A path that fitted once is not reported, since a viewer has then switched the group. */
  #checkPaths(id: string): void {
    const misfits = this.#registry.find(id)?.route?.drilled.misfits;
    if (!misfits) return;
    for (const { group } of this.#registry.pathsOf(id)) {
      const path = `The drill path ${group} of visual ${quote(id)}`;
      if (misfits.has(group) && !this.#checkedPaths.has(path))
        console.warn(`${path} ${misfits.get(group)} If a viewer chose this group, ignore this.`);
      this.#checkedPaths.add(path);
    }
  }

  #missingIds(): string[] {
    return this.#registry.configuredIds.filter((id) => !this.#checkedIds.has(id));
  }

  #startTimer(): void {
    if (this.#timer !== undefined || this.#missingIds().length === 0) return;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      const { controllers, configuredIds } = this.#registry;
      const mounted = controllers.map(({ id }) => id);
      const unconfigured = mounted.filter((id) => !configuredIds.includes(id));
      const hasOtherViews = typeof document !== 'undefined' && document.querySelector(NAVIGATION);
      for (const id of this.#missingIds()) {
        if (hasOtherViews && !unconfigured.some((other) => isMisspelling(id, other))) continue;
        this.#checkedIds.add(id);
        console.warn(
          `A rule or drill path is set for the visual ${quote(id)}, which has not mounted.${didYouMean(id, mounted)} If it mounts later, ignore this.`,
        );
      }
    }, MOUNT_WAIT_MS);
    // In Node, a pending timer would keep the process alive.
    if (typeof this.#timer === 'object') this.#timer.unref();
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #checkFields(): void {
    const references = fieldReferences(this.#pipeline.restrictions, this.#registry).filter(
      (each) => !this.#checkedReferences.has(textOf(each)),
    );
    if (references.length === 0) return;
    const engine = this.#engine;
    const described = engine.sources.flatMap((name) => engine.peekSource(name) ?? []);
    const routed = this.#registry.controllers.flatMap(({ route }) => route?.source ?? []);
    const known = new Set([
      ...[...described, ...routed].flatMap(namesIn),
      ...this.#registry.controllers.flatMap(({ options }) =>
        Object.keys(options.query.fields ?? {}),
      ),
      ...this.#pipeline.store.getState().filters.map(({ label }) => label),
    ]);
    // A source that has no rows yet, or is not described, may still have the field.
    const isComplete =
      described.length === engine.sources.length &&
      ![...described, ...routed].some(({ open, emptyJoins }) => open || emptyJoins?.length);
    const unknown = references.filter(({ name }) => !known.has(name));
    if (unknown.length > 0 && !isComplete) this.#describeSources();
    for (const reference of references) {
      const text = textOf(reference);
      const isUnknown = unknown.includes(reference);
      if (this.#checkedReferences.has(text) || (isUnknown && !isComplete)) continue;
      this.#checkedReferences.add(text);
      if (!isUnknown) continue;
      const hint = didYouMean(reference.name, known);
      console.warn(`${text}, which is not the name or the label of a field in any source.${hint}`);
    }
  }

  #describeSources(): void {
    for (const name of this.#engine.sources) {
      if (this.#requestedSources.has(name) || this.#engine.peekSource(name)) continue;
      this.#requestedSources.add(name);
      // A source that fails is reported by the visuals that use it.
      this.#engine.describe(name).then(
        () => this.schedule(),
        () => undefined,
      );
    }
  }
}

function namesIn({ fields }: Source): string[] {
  return [...fields.values()].flatMap(({ name, label }) => [name, label]);
}

/**
 * Creates the warnings, in development only. Bundlers replace the test with a constant, and then leave
 * the class out of production builds.
 */
export function createConfigWarnings(
  engine: Engine,
  registry: VisualRegistry,
  pipeline: ChangePipeline,
): ConfigWarnings | undefined {
  try {
    return process.env.NODE_ENV === 'production'
      ? undefined
      : new ConfigWarnings(engine, registry, pipeline);
  } catch {
    // With no bundler, a browser has no `process`.
    return undefined;
  }
}
