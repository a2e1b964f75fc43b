import type { BuildName } from './builds';
import { median, percentile } from './timing';

/** What a benchmark found in one run. */
export interface Report {
  readonly title: string;
  /** The samples of each thing timed, in milliseconds. */
  readonly timings: Readonly<Record<string, readonly number[]>>;
  /** The samples of each thing measured on the release and on this checkout. */
  readonly comparisons?: Readonly<Record<string, Comparison>>;
  readonly targets: readonly Target[];
  /** Ratios and counts that have no target. */
  readonly figures?: Readonly<Record<string, number>>;
}

/** Samples by build. A build that was not run has none. */
export type Comparison = Readonly<Record<BuildName, readonly number[]>>;

/** A ratio or a count, and the bound that it should keep. */
export type Target = { readonly name: string; readonly value: number } & (
  { readonly atLeast: number } | { readonly atMost: number }
);

const figure = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

/** A report as Markdown, which reads in a terminal and pastes into the docs. */
export function formatReport(report: Report): string {
  const { title, timings, comparisons = {}, targets, figures = {} } = report;
  const comparisonRows = Object.entries(comparisons).map(comparisonRow);
  const timingRows = Object.entries(timings).map(([name, samples]) => [
    name,
    figure.format(median(samples)),
    samples.length >= 20 ? figure.format(percentile(samples, 95)) : '',
    String(samples.length),
  ]);
  const figureRows = Object.entries(figures).map(([name, value]) => [
    name,
    figure.format(value),
    '',
    '',
  ]);
  return [
    `## ${title}`,
    ...(timingRows.length > 0
      ? [table(['Timing', 'Median (ms)', 'p95 (ms)', 'Samples'], timingRows)]
      : []),
    ...(comparisonRows.length > 0
      ? [table(['Median', 'Release', 'Current', 'Release / current'], comparisonRows)]
      : []),
    table(['Measure', 'Value', 'Target', 'Met'], [...targets.map(targetRow), ...figureRows]),
  ].join('\n\n');
}

function comparisonRow([name, { release, current }]: [string, Comparison]): string[] {
  const values = [median(release), median(current), median(release) / median(current)];
  return [name, ...values.map((value) => (Number.isFinite(value) ? figure.format(value) : ''))];
}

function targetRow(target: Target): string[] {
  const [bound, isMet] =
    'atLeast' in target
      ? [`at least ${target.atLeast}`, target.value >= target.atLeast]
      : [`at most ${target.atMost}`, target.value <= target.atMost];
  return [target.name, figure.format(target.value), bound, isMet ? 'yes' : 'NO'];
}

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = head.map((name, i) => Math.max(name.length, ...rows.map((row) => row[i]!.length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i]!)).join(' | ')} |`)
    .join('\n');
}
