import { useEffect, useState, type ReactElement } from 'react';

/** Copies the page's address, which holds the filters. */
export function CopyLink(): ReactElement {
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(undefined), 2000);
    return () => clearTimeout(timer);
  }, [outcome]);

  const copy = (): void => {
    navigator.clipboard.writeText(location.href).then(
      () => setOutcome('Copied'),
      () => setOutcome('Copy the address instead'),
    );
  };
  return (
    <button type="button" className="copy" aria-live="polite" onClick={copy}>
      {outcome ?? 'Copy link'}
    </button>
  );
}
