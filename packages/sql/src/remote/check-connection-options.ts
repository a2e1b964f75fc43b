import { checkKeys, ImkitError } from '@imkit/engine';

/**
 * Checks that the options have exactly one of `url` and the user's own client or pool. Errors never
 * quote the URL, which may hold a password.
 */
export function checkConnectionOptions(
  options: { readonly url?: string | undefined } | undefined,
  rules: {
    readonly provider: string;
    readonly clientOption: string;
    readonly scheme: RegExp;
    readonly example: string;
  },
): void {
  const { provider, clientOption, scheme, example } = rules;
  const refuse = (problem: string): never => {
    throw new ImkitError('INVALID_OPTION', `${provider} needs ${problem}.`);
  };
  if (typeof options !== 'object' || !options)
    return refuse(`an object, such as { url: "${example}" }`);
  checkKeys(options, ['url', clientOption], 'INVALID_OPTION', provider);
  if (Object.values(options).filter((given) => given !== undefined).length !== 1) {
    refuse(`exactly one of url and ${clientOption}`);
  }
  if (options.url !== undefined && !scheme.test(options.url)) refuse(`a url such as "${example}"`);
}
