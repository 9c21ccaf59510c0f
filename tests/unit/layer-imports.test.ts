import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

// The rule needs no types, and loading the project's would take most of a minute.
const eslint = new ESLint({
  overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
  ruleFilter: ({ ruleId }) => ruleId === '@typescript-eslint/no-restricted-imports',
})

async function problemsIn(filePath, path) {
  const [{ messages }] = await eslint.lintText(`import type { Thing } from '${path}'`, { filePath })
  return messages.map(({ message }) => message)
}

test.each([
  ['stores/cart.ts', '#layers/admin/shared/orders'],
  ['cli/main.ts', '../layers/admin/server/domain/orders/list'],
  ['server/domain/cart/lines.ts', '~/layers/admin/shared/orders'],
])('lint keeps %s from importing %s', async (filePath, path) => {
  expect(await problemsIn(filePath, path)).toEqual([expect.stringContaining('never imports a layer')])
})

test('a layer may import itself and the root', async () => {
  for (const path of ['#layers/admin/shared/orders', '#shared/money']) {
    expect(await problemsIn('layers/admin/stores/orders.ts', path)).toEqual([])
  }
})
