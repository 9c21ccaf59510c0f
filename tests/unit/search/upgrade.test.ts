import { readFileSync, writeFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { expect, it, onTestFinished } from 'vitest'
import { connect, sqliteFileIn } from '#server/db/connect'
import { migrate } from '#server/db/migrate'
import { indexAgain } from '#server/db/migrations/013-index-again'
import type { Database } from '#server/db/tables'
import { transact } from '#server/db/transactions'
import { restore } from '#server/domain/backup/backup'
import { listProducts } from '#server/domain/listing/list'
import { type RawQuery, readListingQuery } from '#shared/listing-query'
import { createStorage } from '../../support/database'
import { emptyShop } from '../../support/shop'

/**
 * Four products as the first release indexed them: a smock in two colours, a German title, an Arabic one and a draft.
 */
const FIRST_RELEASE = gunzipSync(readFileSync(new URL('../../fixtures/catalog-v12.sqlite.gz', import.meta.url)))

async function folderWithOldShop(): Promise<string> {
  const storage = await createStorage({ postgres: false })
  onTestFinished(() => storage.remove())
  writeFileSync(sqliteFileIn(storage.dataDir), FIRST_RELEASE)
  return storage.dataDir
}

async function restoredShop(): Promise<Database> {
  const [db, scratch] = [await emptyShop(), await folderWithOldShop()]
  await restore(db, sqliteFileIn(scratch), { scratch, force: false })
  return db
}

async function expectNewIndex(db: Database): Promise<void> {
  const cards = async (raw: RawQuery): Promise<string[]> =>
    (await listProducts(db, readListingQuery(raw))).items.map(({ slug, price }) => `${slug} ${price}`)
  expect(await cards({ 'minPrice': '3000', 'option.Colour': 'Ochre' })).toEqual(['smock 3500'])
  expect(await cards({ q: 'ochre smcok' })).toEqual(['smock 3500'])
  expect(await cards({ q: 'kanne kraeuter' })).toEqual(['kanne 1800'])
  expect(await cards({ q: 'ابريق 320' })).toEqual(['vase 900'])
  expect(await cards({ q: 'secret' })).toEqual([])
}

it('indexes a shop of the first release again when it opens', async () => {
  const db = connect({ dataDir: await folderWithOldShop(), databaseUrl: undefined })
  onTestFinished(() => db.destroy())
  await migrate(db)
  await expectNewIndex(db)
})

it('indexes a backup of the first release again when it is restored', async () => {
  await expectNewIndex(await restoredShop())
})

it('indexes after the migrations that follow, and a running process sees it', async () => {
  const db = await restoredShop()
  await expectNewIndex(db)
  await transact(db, async (trx) => {
    await indexAgain(trx)
    await trx.updateTable('products').set({ brand: 'Weft' }).where('slug', '=', 'smock').execute()
  })
  expect((await listProducts(db, readListingQuery({ q: 'weft' }))).facets.brands).toMatchObject([{ label: 'Weft' }])
})
