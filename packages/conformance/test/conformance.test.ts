import * as vitest from 'vitest';
import { describeProvider } from '../src';
import { PROVIDERS } from './providers';

for (const [name, hold] of Object.entries(PROVIDERS)) describeProvider(name, hold, vitest);
