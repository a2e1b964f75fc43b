import * as vitest from 'vitest';
import { describeProvider } from '../../src';
import { holdInWasm } from './hold';

describeProvider('duckdb-wasm', holdInWasm, vitest);
