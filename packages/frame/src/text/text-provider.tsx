import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { defaultText, type DashboardText } from './text';

const TextContext = /* @__PURE__ */ createContext(defaultText);

/** The props of `TextProvider`. */
export interface TextProviderProps {
  /** The entries to replace. The rest come from the provider above, or from `defaultText`. */
  readonly text: Partial<DashboardText>;
  readonly children?: ReactNode;
}

/** Replaces the built-in text of the visuals and controls inside it. */
export function TextProvider({ text, children }: TextProviderProps): ReactElement {
  const outer = useText();
  const merged = useMemo(() => ({ ...outer, ...text }), [outer, text]);
  return <TextContext.Provider value={merged}>{children}</TextContext.Provider>;
}

/** Returns the built-in text, with the overrides of any enclosing `TextProvider`. */
export function useText(): Readonly<typeof defaultText> {
  return useContext(TextContext);
}
