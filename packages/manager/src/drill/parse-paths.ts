import { didYouMean, GRANULARITIES, ImkitError, quote, type Granularity } from '@imkit/engine';
import { isList, isRecord } from '../plain-data';
import { parseBreakpoints, type Breakpoint } from './breakpoints';
import type { DrillConfig, DrillLevel } from './config';

/** A drill path with its shorthand expanded. */
export interface ParsedPath {
  /** `groupN` or `colGroupN`, however the path was addressed. */
  readonly group: string;
  readonly axis: 'groupBy' | 'pivotBy';
  readonly index: number;
  /** Empty on a path that has breakpoints. */
  readonly levels: readonly DrillLevel[];
  readonly breakpoints?: readonly Breakpoint[];
  /** Throws an error that names the path and its visual. */
  readonly fail: (problem: string) => never;
}

const LEVEL_KEYS = ['field', 'default', 'prevFilterValue', 'source', 'prevShape', 'onceOnDrill'];

/** Validates a drill config as far as is possible without its visuals, and expands shorthand. */
export function parseDrill(config: DrillConfig): Map<string, ParsedPath[]> {
  if (!isRecord(config)) {
    const message = `drill is ${quote(config)}. Give paths by visual, such as { bars: { group1: ["state", "city"] } }.`;
    throw new ImkitError('INVALID_DRILL', message);
  }
  return new Map(Object.entries(config).map(([id, drill]) => [id, parsePaths(id, drill)]));
}

/** Whether a name is a granularity. */
export function isGranularity(name: string): name is Granularity {
  return GRANULARITIES.some((unit) => unit === name);
}

function parsePaths(id: string, drill: unknown): ParsedPath[] {
  const createFail =
    (key: string) =>
    (problem: string): never => {
      throw new ImkitError('INVALID_DRILL', `The drill ${key} of visual ${quote(id)} ${problem}`);
    };
  if (!isRecord(drill))
    return createFail('config')('needs its paths by group, as in { group1: [] }.');
  const entries = Object.entries(drill).flatMap(([key, value]): [string, unknown][] => {
    if (value === undefined) return [];
    if (key !== 'rows' && key !== 'columns') return [[key, value]];
    if (!isRecord(value)) return createFail(key)('needs its paths by position, as in { 1: [] }.');
    return Object.entries(value).map(([position, path]) => [`${key}.${position}`, path]);
  });
  const seenGroups = new Set<string>();
  return entries.map(([key, input]) => {
    const fail = createFail(`path ${key}`);
    const [, name = '', position] = /^(group|colGroup|rows\.|columns\.)([1-9]\d*)$/.exec(key) ?? [];
    if (!name) fail('addresses no group. Use groupN, colGroupN, rows or columns, from 1.');
    const axis = name.startsWith('col') ? 'pivotBy' : 'groupBy';
    const group = `${axis === 'pivotBy' ? 'colGroup' : 'group'}${position}`;
    if (seenGroups.has(group)) fail(`addresses ${group} a second time. Keep one path.`);
    seenGroups.add(group);
    return { group, axis, index: Number(position) - 1, fail, ...parseSteps(input, fail) };
  });
}

function parseSteps(
  input: unknown,
  fail: ParsedPath['fail'],
): Pick<ParsedPath, 'levels' | 'breakpoints'> {
  if (input === 'AUTO' || (isList(input) && input.length === 1 && input[0] === 'AUTO')) {
    return { levels: [], breakpoints: parseBreakpoints({}, fail) };
  }
  if (isRecord(input) && isRecord(input['breakpoints']) && Object.keys(input).length === 1) {
    return { levels: [], breakpoints: parseBreakpoints(input['breakpoints'], fail) };
  }
  if (!isList(input) || input.length < 2) {
    return fail(`is ${quote(input)}. Give two or more levels, "AUTO" or { breakpoints }.`);
  }
  const levels = input.map((level) => parseLevel(level, fail));
  const names = levels.map(({ field }) => field);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated !== undefined) fail(`has ${quote(repeated)} twice. Remove one.`);
  if (names.every(isGranularity)) {
    const ordered = GRANULARITIES.filter((unit) => names.includes(unit)).reverse();
    if (ordered.join() !== names.join()) {
      fail(`has its granularities out of order. Write them coarsest first: ${quote(ordered)}.`);
    }
  }
  return { levels };
}

function parseLevel(input: unknown, fail: ParsedPath['fail']): DrillLevel {
  if (typeof input === 'string') return { field: input };
  if (!isRecord(input) || typeof input['field'] !== 'string') {
    return fail(`has the level ${quote(input)}. Give a field's name, or { field, default }.`);
  }
  const { field, prevFilterValue = {} } = input;
  const unknown = Object.keys(input).find((key) => !LEVEL_KEYS.includes(key));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, LEVEL_KEYS);
    fail(
      `has the unknown key ${quote(unknown)} at ${quote(field)}. Options go in "default".${hint}`,
    );
  }
  const checkOptions = (options: unknown = {}): void => {
    if (!isRecord(options)) {
      return fail(`has ${quote(options)} as options at ${quote(field)}. Give an object.`);
    }
    const { source = '', requires } = options;
    if (typeof source !== 'string') {
      fail(`has ${quote(source)} as the source at ${quote(field)}. Give a source's name.`);
    }
    if (requires === undefined) return;
    if (!isRecord(requires) || typeof requires['filter'] !== 'string') {
      return fail(`needs the label of a filter in "requires" at ${quote(field)}, as "filter".`);
    }
    for (const [key, nested] of Object.entries(requires))
      if (key !== 'filter') checkOptions(nested);
  };
  const byValue = isRecord(prevFilterValue) ? Object.values(prevFilterValue) : [prevFilterValue];
  for (const options of [input, input['default'], ...byValue]) checkOptions(options);
  return { ...input, field };
}
