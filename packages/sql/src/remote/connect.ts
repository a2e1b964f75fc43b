import { checkKeys, ImkitError } from '@imkit/engine';

/** Checks that options have a `url` or a connection of the user's. It never quotes a URL. */
export function checkConnection(
  options: { readonly url?: string | undefined } | undefined,
  rules: {
    readonly provider: string;
    readonly own: string;
    readonly scheme: RegExp;
    readonly example: string;
  },
): void {
  const { provider, own, scheme, example } = rules;
  const refuse = (problem: string): never => {
    throw new ImkitError('INVALID_OPTION', `${provider} needs ${problem}.`);
  };
  if (typeof options !== 'object' || !options)
    return refuse(`an object, such as { url: "${example}" }`);
  checkKeys(options, ['url', own], 'INVALID_OPTION', provider);
  if (Object.values(options).filter((given) => given !== undefined).length !== 1) {
    refuse(`exactly one of url and ${own}`);
  }
  if (options.url !== undefined && !scheme.test(options.url)) refuse(`a url such as "${example}"`);
}
