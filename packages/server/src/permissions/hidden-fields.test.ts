import type { DatastoreOptions } from '@imkit/datastore';
import { field, type SourceOptions } from '@imkit/engine';
import { expect, it } from 'vitest';
import { engineOn, openWith, serve, type Caller } from '../../test/firm';

const HR = { writers: ['hr'] };
const ALL = { writers: ['*'] };

/** Their ranks are hidden. They are stored in that order, which no visible field has. */
const PEOPLE = [
  { name: 'Kim', bonus: 0, teamId: 1, rank: 1, salary: 90, clinicId: 7 },
  { name: 'Ida', bonus: 0, teamId: 2, rank: 2, salary: 60, clinicId: 7 },
  { name: 'Jon', bonus: 0, teamId: 1, rank: 3, salary: 30, clinicId: 7 },
];

const OPERATORS = {
  conditions: { $rich: () => ({ salary: { $gt: 50 } }) },
  procedures: {
    $tenth: () => ({
      reads: ['salary'],
      writes: ['bonus'],
      compute: (row) => ({ bonus: Number(row.salary) / 10 }),
    }),
    $match: () => ({ $copy: { from: 'salary', to: 'bonus' } }),
    $peek: () => ({
      reads: ['name'],
      writes: ['bonus'],
      compute: (row) => ({ bonus: row.salary ?? 0 }),
    }),
  },
} satisfies Partial<DatastoreOptions>;

/** A firm in which only HR reads some fields, the store of grades and what is made from them. */
async function withSecrets() {
  const datastore = await openWith(
    {
      ...OPERATORS,
      stores: {
        people: {
          fields: {
            name: 'string',
            bonus: 'int',
            teamId: 'int',
            rank: 'int',
            salary: 'int',
            clinicId: 'int',
          },
          key: ['rank'],
        },
        teams: { fields: { id: 'int', budget: 'int' }, key: ['id'] },
        clinics: { fields: { id: 'int' }, key: ['id'] },
        grades: { fields: { teamId: 'int', grade: 'string' }, key: ['teamId'] },
      },
      references: {
        team: { from: 'people', to: 'teams', on: { teamId: 'id' } },
        clinic: { from: 'people', to: 'clinics', on: { clinicId: 'id' } },
        graded: { from: 'teams', to: 'grades', on: { id: 'teamId' } },
      },
    },
    {
      people: PEOPLE,
      teams: [
        { id: 1, budget: 5 },
        { id: 2, budget: 6 },
      ],
      clinics: [{ id: 7 }],
      grades: [{ teamId: 1, grade: 'A' }],
    },
  );
  await datastore.updateBranch('main', { owners: ['staff'] });
  const sources: Record<string, SourceOptions> = {
    people: {
      joins: { byBudget: { table: 'teams', on: { teamId: 'budget' } } },
      fields: {
        pay: { column: 'salary' },
        total: { value: field('salary').plus(field('bonus')) },
        band: { function: (salary) => String(salary), dependencies: ['salary'] },
      },
    },
    patients: { table: 'people', joins: { clinics: { type: 'inner', on: { clinicId: 'id' } } } },
  };
  const stores = {
    people: { ...ALL, fields: { rank: HR, salary: HR, clinicId: HR } },
    teams: { ...ALL, fields: { budget: HR } },
    clinics: ALL,
    grades: HR,
  };
  return serve(datastore, { engine: engineOn(datastore, sources), permissions: { stores } });
}

/** The same firm, had it never had any of that. */
async function withoutSecrets() {
  const datastore = await openWith(
    {
      ...OPERATORS,
      stores: {
        people: { fields: { name: 'string', bonus: 'int', teamId: 'int' } },
        teams: { fields: { id: 'int' }, key: ['id'] },
        clinics: { fields: { id: 'int' }, key: ['id'] },
      },
      references: { team: { from: 'people', to: 'teams', on: { teamId: 'id' } } },
    },
    {
      people: [1, 2, 0].map((i) => ({
        name: PEOPLE[i]!.name,
        bonus: 0,
        teamId: PEOPLE[i]!.teamId,
      })),
      teams: [{ id: 1 }, { id: 2 }],
      clinics: [{ id: 7 }],
    },
  );
  await datastore.updateBranch('main', { owners: ['staff'] });
  return serve(datastore, { permissions: { stores: { people: ALL, teams: ALL, clinics: ALL } } });
}

type Attempt = (user: Caller) => ReturnType<Caller>;

/** Bo must get what he would if there were no secrets, and Ana, who may know them, something else. */
async function expectNoTrace(attempts: Record<string, Attempt>) {
  const [real, plain] = [await withSecrets(), await withoutSecrets()];
  const answersOf = async (user: Caller) => {
    const answers: Record<string, unknown> = {};
    for (const [name, attempt] of Object.entries(attempts)) answers[name] = await attempt(user);
    return answers;
  };
  const expected = await answersOf(plain.bo);
  expect(await answersOf(real.bo)).toEqual(expected);
  for (const [name, answer] of Object.entries(await answersOf(real.ana))) {
    expect(answer, name).not.toEqual(expected[name]);
    expect(answer, name).not.toMatchObject({ status: 500 });
  }
}

it('leaves no trace in the REST API', async () => {
  const query =
    (body: object): Attempt =>
    (user) =>
      user.query('people', body);
  const update =
    (set: object, where = {}): Attempt =>
    (user) =>
      user.edit({ kind: 'update', store: 'people', where, set });
  await expectNoTrace({
    stores: (user) => user('GET /stores'),
    references: (user) => user('GET /references'),
    'a store': (user) => user.query('grades'),
    'a hint of a store': (user) => user.query('grade'),
    rows: query({}),
    'the default order': query({ select: ['name'] }),
    'a page of ties': query({
      select: ['name'],
      orderBy: [{ field: 'bonus' }],
      limit: 1,
      offset: 1,
    }),
    fields: query({ select: ['salary'] }),
    'a hint': query({ select: ['salery'] }),
    sorting: query({ select: ['name'], orderBy: [{ field: 'salary' }] }),
    filtering: query({ where: { $not: { $or: [{ salary: { $gt: 50 } }] } } }),
    'a value of the wrong type': query({ where: { salary: 'high' } }),
    'a custom condition': query({ where: { name: { $rich: true } } }),
    'the count of an update': update({ bonus: 0 }, { salary: 90 }),
    'a deletion': (user) => user.edit({ kind: 'delete', store: 'people', where: { salary: 1 } }),
    setting: update({ salary: 1 }, { name: 'Nobody' }),
    copying: update({ $copy: { from: 'salary', to: ['bonus'] } }),
    'a custom procedure': update({ $match: true }),
    'a computation': update({ $tenth: true }),
    'a computation that reads more than it says': async (user) => {
      await update({ $peek: true })(user);
      return query({})(user);
    },
  });
});

it('leaves no trace in scans', async () => {
  const column = (name: string, type = 'integer', join?: string) => ({
    kind: 'column',
    type,
    name,
    join,
  });
  const scanOf = (parts: object) => ({
    table: 'people',
    joins: [],
    where: [],
    groups: [],
    aggregates: [{ aggregation: 'count' }],
    ...parts,
  });
  const scan =
    (parts: object): Attempt =>
    (user) =>
      user.wire({ kind: 'scan', scan: scanOf(parts) });
  const groupBy = (name: string, type?: string) => scan({ groups: [column(name, type)] });
  const describe =
    (table: string): Attempt =>
    (user) =>
      user.wire({ kind: 'describe', table });
  const isRich = { kind: 'compare', of: column('salary'), comparison: '>', value: 50 };
  const names = { groups: [column('name', 'string')], aggregates: [], raw: true };
  const toTeams = (key: string) => [
    {
      as: 't',
      table: 'teams',
      type: 'inner',
      on: [{ left: column('teamId'), right: column(key, 'integer', 't') }],
    },
  ];
  await expectNoTrace({
    describing: describe('people'),
    'a store': describe('grades'),
    'a hint of a store': describe('grade'),
    'a source that is joined on a hidden key': describe('patients'),
    grouping: groupBy('salary'),
    'a hint': groupBy('salery'),
    'another type': groupBy('salary', 'boolean'),
    filtering: scan({ where: [isRich] }),
    aggregating: scan({ aggregates: [{ aggregation: 'sum', of: column('salary') }] }),
    'a filtered aggregate': scan({ aggregates: [{ aggregation: 'count', where: isRich }] }),
    'a second name': groupBy('pay'),
    'a field with a value': groupBy('total', 'number'),
    'a field with a function': groupBy('band', 'string'),
    'a field behind a reference': groupBy('team.budget'),
    'a reference from a hidden key': groupBy('clinic.id'),
    'a join to a hidden key': groupBy('byBudget.id'),
    'a hidden store two references away': groupBy('team.graded.grade', 'string'),
    "a field of the client's join": scan({
      joins: toTeams('id'),
      groups: [column('budget', 'integer', 't')],
    }),
    "a key of the client's join": scan({ joins: toTeams('budget') }),
    'a subquery': scan({ table: { kind: 'scan', scan: scanOf({ where: [isRich] }) } }),
    'the order of rows': scan(names),
    'the first row of a subquery': scan({
      ...names,
      table: { kind: 'scan', scan: scanOf({ ...names, limit: 1 }) },
      groups: [column('0', 'string')],
    }),
  });
});

it('lets no write probe a key or a unique pair of which a part is hidden', async () => {
  const datastore = await openWith(
    {
      stores: {
        seats: {
          fields: { row: 'int', vip: 'int', gate: 'int', code: 'int', note: 'string' },
          key: ['row', 'vip'],
        },
        passes: { fields: { gate: 'int', code: 'int' } },
      },
      references: { seat: { from: 'passes', to: 'seats', on: { gate: 'gate', code: 'code' } } },
    },
    { seats: [1, 2].map((row) => ({ row, vip: 5, gate: row, code: 8 })) },
  );
  await datastore.updateBranch('main', { owners: ['staff'] });
  const seats = { ...ALL, insert: true, fields: { vip: HR, code: HR } };
  const { ana, bo } = serve(datastore, { permissions: { stores: { seats } } });
  const statuses = async (user: Caller) => {
    const sets = [{ row: 1 }, { gate: 1 }, { note: 'free' }];
    const updates = sets.map((set) => ({ kind: 'update', store: 'seats', where: { row: 2 }, set }));
    const insert = { kind: 'insert', store: 'seats', rows: [{ row: 3, vip: 5, gate: 1, code: 8 }] };
    return Promise.all([...updates, insert].map(async (each) => (await user.edit(each)).status));
  };
  expect(await statuses(ana)).toEqual([409, 409, 200, 409]);
  expect(await statuses(bo)).toEqual([403, 403, 200, 403]);
});
