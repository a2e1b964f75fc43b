import { requirementMessage, type FilterRequirement, type FilterNotice } from '@imkit/manager';

/**
 * All the text that visuals and controls show or announce. Override any of it with `TextProvider`.
 * Entries that take a count receive it twice: as a number, for choosing a plural, and as text
 * formatted in the engine's locale.
 */
export const defaultText = {
  loading: 'Loading',
  /** The screen reader text of a visual that is paused off screen. */
  paused: 'Loads when it comes into view',
  empty: 'No data to show',
  retry: 'Try again',
  noValue: '(No value)',
  emptyValue: '(Empty)',
  trueValue: 'true',
  falseValue: 'false',
  /** The name of a quarter. `year` is a number, or what `fiscalYear` returns. */
  quarter: (quarter: string, year: string): string => `Q${quarter} ${year}`,
  fiscalYear: (year: string): string => `FY${year}`,
  other: 'Other',
  total: 'Total',
  rows: 'Rows',
  count: 'Count',
  title: (measures: string, groups: string): string =>
    groups ? `${measures} by ${groups}` : measures,
  truncated: (_count: number, written: string, isRanked: boolean): string =>
    `${isRanked ? 'Top' : 'First'} ${written}`,
  unreached: (labels: readonly string[]): string => `Not filtered by ${labels.join(', ')}`,
  warnings: (count: number, written: string): string =>
    `${written} ${count === 1 ? 'warning' : 'warnings'}`,
  /** One of a result's warnings, which the engine writes in English. */
  warning: (message: string): string => message,
  download: (title: string): string => `Download ${title}`,
  downloadCsv: 'Download CSV',
  downloadPng: 'Download PNG',
  /** The file name of an export that lacks some rows. */
  partial: (title: string): string => `${title} (partial)`,
  /** The message for an error. To translate an `ImkitError`, switch on its `code`. */
  error: (error: Error): string => error.message,
  /** The message for a rejected filter change. The notice also has a `reason` and a `filter`. */
  notification: (notice: FilterNotice): string => notice.message,
  /** The message of a visual that is waiting for filters, unless it has `onlyWithFiltersMsg`. */
  blocked: (requirements: readonly FilterRequirement[]): string => requirementMessage(requirements),
  drillPath: 'Drill path',
  drillRoot: 'All',
  tooManySeries: (_count: number, written: string): string =>
    `${written} series are too many to draw. Filter them, or keep the top few.`,
  unplotted: (_count: number, written: string): string => `${written} with no value not shown`,
  /** The label of a comparison. `offset` is as the user wrote it, such as "-1 year". */
  compared: (label: string, offset: string): string =>
    `${label}, ${offset.replace(/^\s*[+-]/, '')} ${offset.includes('-') ? 'earlier' : 'later'}`,
  minimum: 'Minimum',
  lowerQuartile: 'Lower quartile',
  median: 'Median',
  upperQuartile: 'Upper quartile',
  maximum: 'Maximum',
  percentile: (fraction: number): string => `Percentile ${Math.round(fraction * 1000) / 10}`,
  chartKeys: 'Arrow keys move, Enter selects, Shift and Enter adds, Escape clears.',
  brushKeys: 'Arrow keys move, Enter selects, Shift and arrow keys select a range, Escape clears.',

  nothingPositive: 'No values above zero to show',
  negatives: (_count: number, written: string): string => `${written} below zero not shown`,
  target: (value: string): string => `Target ${value}`,
  unplaced: (_count: number, written: string): string => `${written} not on the map`,
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  resetView: 'Reset the view',

  pivotKeys:
    'Arrow keys move, Enter selects or sorts, plus and minus expand and collapse, Escape clears.',
  tableKeys: 'Arrow keys move, and Enter on a heading sorts.',
  page: (first: string, last: string, total: string | undefined): string =>
    `${first}–${last}${total ? ` of ${total}` : ''}`,
  previousPage: 'Previous page',
  nextPage: 'Next page',
  search: 'Search',
  searchIn: (title: string): string => `Search ${title}`,
  clearSearch: 'Clear the search',
  matches: (count: number, written: string): string => `${written} ${count === 1 ? 'row' : 'rows'}`,
  noMatches: 'No matching values',
  moreExist: 'More values…',
  clear: 'Clear',
  rangeFrom: (title: string): string => `${title} from`,
  rangeTo: (title: string): string => `${title} to`,
  allTime: 'All time',
  /** Translates the English name of a relative preset, such as "Last 7 days". */
  preset: (name: string): string => name,
  previousMonth: 'Previous',
  nextMonth: 'Next',
  points: (change: string): string => `${change} points`,
  versus: (figure: string): string => `vs ${figure}`,
  noComparison: 'No period to compare with',
  course: (first: string, last: string): string => `From ${first} to ${last}`,

  sumOf: (label: string): string => `Total ${label}`,
  meanOf: (label: string): string => `Mean ${label}`,
  /** The title of a histogram that excludes outliers. */
  within: (label: string, from: string, to: string): string => `${label}, from ${from} to ${to}`,
  places: 'Locations',

  filters: 'Filters',
  noFilters: 'No filters',
  /** Translates the English name of a filter's operation, such as "not in" or "between". */
  operation: (words: string): string => words,
  moreValues: (_count: number, written: string): string => `+${written}`,
  enabled: 'Enabled',
  exclude: 'Exclude',
  remove: 'Remove',
  removeAll: 'Remove all',
  undo: 'Undo',
  redo: 'Redo',
  dismiss: 'Dismiss',
  toggleFilter: (label: string): string => `Filter by ${label}`,
  removeFilter: (label: string): string => `Remove the filter on ${label}`,
  flipFilter: (label: string, operation: string): string =>
    `${label} ${operation}: switch between including and excluding`,
  removeValue: (value: string): string => `Remove ${value}`,
  filterApplied: (filter: string): string => `Filtered by ${filter}.`,
  filterDisabled: (label: string): string => `Disabled the filter on ${label}.`,
  filterRemoved: (label: string): string => `Removed the filter on ${label}.`,
  downloadAs: (format: string): string => `Download ${format}`,
  exporting: 'Exporting rows',
  exportFailed: (reason: string): string => `No file was saved. ${reason}`,
  rowsChanged: 'The rows changed during the export. Try again.',
  cancel: 'Cancel',
  columns: 'Columns',
  pinColumn: (label: string): string => `Pin ${label}`,
  resetColumns: 'Reset columns',
  resizeKeys: 'On a heading, Shift and the left or right arrow resize its column.',
  rowKeys: 'Space selects a row, Shift and Space adds, Escape clears.',
  legend: 'Legend',
  legendHint: 'Click to hide or show. Double-click to show it alone.',
  legendKeys:
    'Arrow keys move, Enter hides or shows, Shift and Enter shows one alone, Escape shows all.',
  hiddenSeries: (_count: number, written: string): string => `${written} hidden`,
  scrollForAll: (_count: number, written: string): string => `Scroll for all ${written}`,
  showAllSeries: 'Show all',
  showOnly: (name: string): string => `Only ${name}`,
  allValues: 'All',
  startDate: 'Start date',
  endDate: 'End date',
  apply: 'Apply',
  datePattern: (pattern: string): string => pattern,
  invalidDate: (label: string, example: string): string =>
    `${label}: enter a valid date, such as ${example}.`,
  reversedDates: 'The end date must not be before the start date.',
  yearOf: (month: string): string => `Year of ${month}`,
  rowsCut: 'This table is cut: not all of its rows are printed.',
  columnsCut: 'This table is cut: not all of its columns are printed.',
  ofFirstStage: 'Of the first stage',
  ofPreviousStage: 'Of the previous stage',
  runningTotal: 'Running total',
  outlier: 'Outlier',
  whiskers: 'Whiskers',
  someOutliers: (shown: string, all: string): string => `Furthest ${shown} of ${all} outliers`,
  comparedWith: (period: string): string => `Compared with ${period}`,
  unfinished: 'Current period unfinished',
  outsideAxis: (_count: number, written: string): string => `${written} outside the axis range`,
  offLogScale: (_count: number, written: string): string =>
    `${written} at or below zero (log scale)`,
  shareOf: (label: string): string => `${label}, share`,
  unfiltered: (label: string): string => `${label}, unfiltered`,
  matchAll: 'Match all',
  overlapping: 'A row can count in several parts',
  comparedByWeeks: 'Compared by whole weeks, not by dates',
  noDataFor: (period: string): string => `No data for ${period}`,
};

/** The text in one language, with every entry. */
export type Translation = Readonly<typeof defaultText>;

/** The type of `defaultText`: the entries that `TextProvider` can override. */
export type DashboardText = Readonly<
  Omit<typeof defaultText, OptionalEntry> & Partial<Pick<typeof defaultText, OptionalEntry>>
>;

/** Entries that a complete translation may lack. A new entry goes here, so that translations still compile. */
type OptionalEntry =
  | 'warnings'
  | 'warning'
  | 'trueValue'
  | 'falseValue'
  | 'quarter'
  | 'fiscalYear'
  | 'downloadAs'
  | 'exporting'
  | 'exportFailed'
  | 'rowsChanged'
  | 'cancel'
  | 'columns'
  | 'pinColumn'
  | 'resetColumns'
  | 'resizeKeys'
  | 'rowKeys'
  | 'legend'
  | 'legendHint'
  | 'legendKeys'
  | 'hiddenSeries'
  | 'scrollForAll'
  | 'showAllSeries'
  | 'showOnly'
  | 'allValues'
  | 'startDate'
  | 'endDate'
  | 'apply'
  | 'datePattern'
  | 'invalidDate'
  | 'reversedDates'
  | 'yearOf'
  | 'rowsCut'
  | 'columnsCut'
  | 'ofFirstStage'
  | 'ofPreviousStage'
  | 'runningTotal'
  | 'outlier'
  | 'whiskers'
  | 'someOutliers'
  | 'comparedWith'
  | 'unfinished'
  | 'outsideAxis'
  | 'offLogScale'
  | 'shareOf'
  | 'unfiltered'
  | 'matchAll'
  | 'overlapping'
  | 'comparedByWeeks'
  | 'noDataFor';
