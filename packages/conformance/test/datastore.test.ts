import * as vitest from 'vitest';
import { adopt } from '../src/runner';
import { opener } from '../src/subject';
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

// Its scans compile as DuckDB's do. These topics reach what it adds: its types, names and indexes.
const TOPICS = { types, filters, nulls, names, joins, generalJoins, subqueries, rawRows, tiles };

const open = opener(holdInDatastore, vitest.onTestFinished);

adopt(vitest);
for (const [title, topic] of Object.entries(TOPICS)) vitest.describe(title, () => topic(open));
