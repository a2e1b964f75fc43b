import { defineConfig } from 'vitest/config';

const sources = '{packages,apps}/*/{src,test}/**';

export default defineConfig({
  resolve: { tsconfigPaths: true },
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
