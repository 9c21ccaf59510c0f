import { expect, it, onTestFinished } from 'vitest'
import { describeWayIn, wantsSamples } from '#server/dev-shop'
import { SAMPLE_CUSTOMER } from '#server/domain/accounts/sample-customer'
import { register } from '#server/domain/accounts/users'
import { createStorage } from '../support/database'
import { addProduct, emptyShop } from '../support/shop'

it('fills only an empty shop in the default place with the samples, unless DEMO says otherwise', async () => {
  const db = await emptyShop()
  const wants = env => wantsSamples(db, { env })
  expect(await wants({})).toBe(true)
  for (const env of [{ DEMO: 'false' }, { DATA_DIR: 'mine' }, { DATABASE_URL: 'postgres://' }, { CURRENCY: 'JPY' }]) {
    expect(await wants(env), JSON.stringify(env)).toBe(false)
  }
  expect(await wants({ DEMO: 'true', DATA_DIR: 'mine' })).toBe(true)

  await addProduct(db)
  expect(await wants({}), 'with products of its own').toBe(false)
  await register(db, SAMPLE_CUSTOMER)
  expect(await wants({}), 'the sample shop again').toBe(true)
})

it('prints the same password at each start, and gives a real shop no administrator', async () => {
  const [db, { dataDir, remove }] = [await emptyShop(), await createStorage({ postgres: false })]
  onTestFinished(remove)
  expect(await describeWayIn(db, { demo: false, dataDir })).toContain('bodega -- admin')
  expect(await db.selectFrom('users').selectAll().execute()).toEqual([])

  const first = await describeWayIn(db, { demo: true, dataDir })
  expect(first).toMatch(/admin@example.com, with the password \S{23}$/)
  expect(await describeWayIn(db, { demo: true, dataDir })).toBe(first)
})
