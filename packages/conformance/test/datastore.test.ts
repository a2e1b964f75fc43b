import * as vitest from 'vitest';
import { createFixtureOpener } from '../src/fixture';
import { setRunner } from '../src/runner';
import { filters } from '../src/topics/filters';
import { generalJoins } from '../src/topics/general-joins';
import { joins } from '../src/topics/joins';
import { names } from '../src/topics/names';
import { nulls } from '../src/topics/nulls';
import { rawRows } from '../src/topics/raw-rows';
import { subqueries } from '../src/topics/subqueries';
import { tiles } from '../src/topics/tiles';
import { types } from '../src/topics/types';
import { holdInDatastore } from './providers/datastore';
import { timeConversions } from './time-conversions';

// The datastore compiles scans as the DuckDB provider does. These topics cover what it adds: its
// own types, names and indexes.
const TOPICS = { types, filters, nulls, names, joins, generalJoins, subqueries, rawRows, tiles };

const open = createFixtureOpener(holdInDatastore, vitest.onTestFinished);

setRunner(vitest);
for (const [title, topic] of Object.entries(TOPICS)) vitest.describe(title, () => topic(open));
vitest.describe('time conversions', () => timeConversions()(open));
