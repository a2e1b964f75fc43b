import { quote } from '../../language/error';
import { memoryProvider } from '../../scan/memory/memory-provider';
import { classifySource, type AsyncSource } from '../async-source';
import type { AsyncSourceInput, SourceInput } from '../definition';
import { refuseSource } from '../refuse-source';
import { resolveSource, type ResolvedSource } from '../resolve-source';
import { SourceLoader } from './source-loader';

/** Turns what an app gives as sources into resolved ones, at once or when they arrive. */
export class SourceLoaders {
  readonly #loaders = new Map<string, SourceLoader>();
  readonly #check: (resolved: ResolvedSource) => void;
  readonly #register: (resolved: ResolvedSource) => void;

  /** `check` throws on an invalid source. `register` puts a source, or its stand-in, to use. */
  constructor(
    check: (resolved: ResolvedSource) => void,
    register: (resolved: ResolvedSource) => void,
  ) {
    this.#check = check;
    this.#register = register;
  }

  set(name: string, input: AsyncSourceInput): void {
    const source = classifySource(input);
    if (!('ready' in source)) return this.#await(name, source);
    const resolved = this.#resolve(name, source.ready);
    this.#loaders.get(name)?.stop();
    this.#loaders.delete(name);
    this.#register(resolved);
  }

  /** Resolves when a pending source has arrived or has been replaced. */
  async load(name: string): Promise<void> {
    await this.#loaders.get(name)?.load();
  }

  /** Lets a source that has failed to load be tried again. */
  forgetFailure(name: string): void {
    this.#loaders.get(name)?.forgetFailure();
  }

  /** Makes a source pending again, if it comes from a function. Returns whether it does. */
  restart(name: string): boolean {
    const source = this.#loaders.get(name)?.source;
    if (source?.canReload) this.#await(name, source);
    return source?.canReload === true;
  }

  #await(name: string, source: AsyncSource): void {
    const standIn = this.#resolve(name, { ...source.options, provider: memoryProvider({}) });
    const loader = new SourceLoader(source, (input) =>
      this.#register(this.#resolve(name, input, source.canReload)),
    );
    this.#loaders.get(name)?.stop();
    this.#loaders.set(name, loader);
    this.#register({ ...standIn, isPending: true, isAbsent: !source.load });
    // A promise is running already. Its rejection is reported to those who need the source.
    if (source.load && !source.canReload) loader.load().catch(() => undefined);
  }

  #resolve(name: string, input: SourceInput, canReload = false): ResolvedSource {
    const resolved = resolveSource(name, input);
    if (resolved.refetchInterval && resolved.tables && !canReload) {
      refuseSource(
        `The source ${quote(name)} has a refetchInterval, but its rows cannot be fetched again. Give a function as its data.`,
      );
    }
    this.#check(resolved);
    return resolved;
  }
}
