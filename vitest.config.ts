import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/source-aliases.ts';

const sources = '{packages,apps}/*/{src,test}/**';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    testTimeout: 30_000,
    projects: [
      { extends: true, test: { name: 'node', include: [`${sources}/*.test.ts`] } },
      {
        extends: true,
        test: { name: 'dom', environment: 'jsdom', include: [`${sources}/*.test.tsx`] },
      },
    ],
  },
});
