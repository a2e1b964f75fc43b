import { FilterBar, Slicer, TimeRangePicker, Toolbar } from 'imkit/typed';
import type { ReactElement, ReactNode } from 'react';
import { inReportYear } from './model';

interface PageHeaderProps {
  readonly title: string;
  readonly hasCategories?: boolean;
  /** The line above the title. */
  readonly children: ReactNode;
}

/** A page's title, with the controls and the filters that are on. */
export function PageHeader({ title, hasCategories, children }: PageHeaderProps): ReactElement {
  return (
    <>
      <title>{`${title} · Fernwood Home`}</title>
      <div className="flex flex-wrap items-end justify-between gap-4">
        <div>
          <p className="text-sm text-soft">{children}</p>
          <h1 className="text-2xl font-semibold tracking-tight sm:text-3xl">{title}</h1>
        </div>
        <Toolbar className="max-sm:w-full max-sm:*:max-w-none">
          <TimeRangePicker
            id="period"
            source="orders"
            field="date"
            filters={[inReportYear]}
            presets={['Previous week', 'Previous month', 'Previous quarter']}
          />
          <Slicer
            id="country"
            source="orders"
            field="country"
            filters={[inReportYear]}
            variant="dropdown"
          />
          {hasCategories && (
            <Slicer
              id="category"
              source="orders"
              field="category"
              filters={[inReportYear]}
              variant="dropdown"
            />
          )}
        </Toolbar>
      </div>
      <FilterBar history />
    </>
  );
}
