import { prepareToPrint } from 'imkit';
import { useState, type ReactElement } from 'react';

/** Prints the page once every visual has loaded, including those that are off screen. */
export function PrintButton(): ReactElement {
  const [isPreparing, setIsPreparing] = useState(false);

  async function printPage(): Promise<void> {
    setIsPreparing(true);
    await prepareToPrint();
    setIsPreparing(false);
    print();
  }
  return (
    <button type="button" className="print" disabled={isPreparing} onClick={() => void printPage()}>
      {isPreparing ? 'Loading…' : 'Print'}
    </button>
  );
}
