import { fileURLToPath } from 'node:url'
import { defineVitestProject } from '@nuxt/test-utils/config'
import { defineConfig } from 'vitest/config'

const alias = {
  '#shared': fileURLToPath(new URL('shared', import.meta.url)),
  '#layers': fileURLToPath(new URL('layers', import.meta.url)),
  '#server': fileURLToPath(new URL('server', import.meta.url)),
}

export default defineConfig({
  test: {
    projects: [
      { resolve: { alias }, test: { name: 'unit', include: ['tests/unit/**/*.test.ts'], testTimeout: 30_000 } },
      {
        resolve: { alias },
        test: { name: 'api', include: ['tests/api/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 60_000 },
      },
      {
        resolve: { alias },
        // After the rest, since these load the machine, and one of them restarts the database server.
        test: {
          name: 'faults',
          include: ['tests/faults/*.test.ts'],
          testTimeout: 600_000,
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
      {
        resolve: { alias },
        // Last, since it builds and type-checks copies of the shop, one on each of two cores.
        test: {
          name: 'fork',
          include: ['tests/fork/*.test.ts'],
          testTimeout: 300_000,
          hookTimeout: 900_000,
          expect: { poll: { timeout: 15_000 } },
          maxWorkers: 2,
          sequence: { groupOrder: 2 },
        },
      },
      await defineVitestProject({
        test: {
          name: 'nuxt',
          include: ['tests/nuxt/**/*.test.ts'],
          environment: 'nuxt',
          hookTimeout: 120_000,
          // This app runs without a server, so there is no visitor to load at start-up.
          environmentOptions: { nuxt: { overrides: { ignore: ['plugins/2.load-visitor.ts'] } } },
        },
      }),
    ],
  },
})
