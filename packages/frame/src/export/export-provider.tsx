import { ImkitError } from '@imkit/engine';
import { createContext, type ReactElement, type ReactNode } from 'react';
import type { ExportFormat } from './format';

/** The formats that menus offer besides CSV and PNG. */
export const FormatsContext = /* @__PURE__ */ createContext<readonly ExportFormat[]>([]);

/** The props of `ExportProvider`. */
export interface ExportProviderProps {
  /** The formats to offer besides CSV and PNG, such as `xlsx` from `imkit/xlsx`. */
  readonly formats: readonly ExportFormat[];
  readonly children?: ReactNode;
}

/** Adds formats to the download menu of every visual inside it. */
export function ExportProvider({ formats, children }: ExportProviderProps): ReactElement {
  if (!Array.isArray(formats) || !formats.every(isFormat)) {
    const message =
      'The formats of ExportProvider are not a list of formats. Give one such as [xlsx], with xlsx imported from "imkit/xlsx".';
    throw new ImkitError('INVALID_OPTION', message);
  }
  return <FormatsContext.Provider value={formats}>{children}</FormatsContext.Provider>;
}

function isFormat(format: Partial<ExportFormat> | undefined): boolean {
  return typeof format?.write === 'function';
}
