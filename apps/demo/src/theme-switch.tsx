import { useLayoutEffect, useState, type ReactElement } from 'react';
import { SegmentedControl } from './segmented-control';

/** Values of `color-scheme`, which imkit follows. With both, the system decides. */
const SCHEMES = { 'light dark': 'Auto', light: 'Light', dark: 'Dark' };

/** Switches the page between light, dark and the system's choice. */
export function ThemeSwitch(): ReactElement {
  const [scheme, setScheme] = useState<keyof typeof SCHEMES>('light dark');
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = scheme;
  }, [scheme]);
  return <SegmentedControl name="Theme" options={SCHEMES} value={scheme} onChange={setScheme} />;
}
