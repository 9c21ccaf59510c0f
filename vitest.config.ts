import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineVitestProject } from '@nuxt/test-utils/config'
import { defineConfig } from 'vitest/config'

const alias = {
  '#shared': fileURLToPath(new URL('shared', import.meta.url)),
  '#layers': fileURLToPath(new URL('layers', import.meta.url)),
  '#server': fileURLToPath(new URL('server', import.meta.url)),
}

/** The root's tests of one kind, and each layer's. */
function testsIn(folder: string): string[] {
  return [`tests/${folder}/**/*.test.ts`, `layers/*/tests/${folder}/**/*.test.ts`]
}

// Files share a worker, since loading the domain again for each would take longer than most of their tests.
const shared = { isolate: false, restoreMocks: true, setupFiles: ['tests/support/quiet-log.ts'] }

export default defineConfig({
  test: {
    // One more than there are cores, since tests often wait for a server.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    silent: 'passed-only',
    projects: [
      { resolve: { alias }, test: { ...shared, name: 'unit', include: testsIn('unit'), testTimeout: 30_000 } },
      {
        resolve: { alias },
        test: { ...shared, name: 'api', include: testsIn('api'), testTimeout: 120_000, hookTimeout: 60_000 },
      },
      {
        resolve: { alias },
        test: {
          ...shared,
          name: 'faults',
          include: testsIn('faults'),
          exclude: ['tests/faults/database.test.ts'],
          testTimeout: 600_000,
        },
      },
      {
        resolve: { alias },
        // After the rest, since it restarts the database server.
        test: {
          ...shared,
          name: 'faults-database',
          include: ['tests/faults/database.test.ts'],
          testTimeout: 600_000,
          sequence: { groupOrder: 1 },
        },
      },
      {
        resolve: { alias },
        // Last, since it builds and type-checks copies of the shop.
        test: {
          name: 'fork',
          include: ['tests/fork/*.test.ts'],
          testTimeout: 300_000,
          hookTimeout: 900_000,
          expect: { poll: { timeout: 15_000 } },
          sequence: { groupOrder: 2 },
        },
      },
      await defineVitestProject({
        test: {
          name: 'nuxt',
          include: testsIn('nuxt'),
          environment: 'nuxt',
          hookTimeout: 120_000,
          // This app runs without a server, so there is no visitor to load at start-up.
          environmentOptions: { nuxt: { overrides: { ignore: ['plugins/2.load-visitor.ts'] } } },
        },
      }),
    ],
  },
})
