import { join } from 'node:path'
import { sql } from 'kysely'
import { afterAll, expect, it, onTestFinished, vi } from 'vitest'
import { createStorage, postgresUrl } from '../support/database'

// The next file in this worker must not get the layer.
afterAll(() => vi.resetModules())

/** The shop's modules as a build has them, with a layer at this version, or without it. */
async function build(version = undefined) {
  vi.resetModules()
  const [{ connect }, { migrate }, { runDdl }, { defineShopExtension }, backup] = await Promise.all([
    import('#server/db/connect'), import('#server/db/migrate'), import('#server/db/migrations/ddl'),
    import('#server/shop-extensions'), import('#server/domain/backup/backup'),
  ])
  const migrations = [
    'create table notes (id ID, user_id bigint references users (id) on delete cascade, text text)',
    `alter table notes add column colour text not null default 'red'`,
  ].slice(0, version).map(statement => db => runDdl(db, statement))
  if (version) defineShopExtension({ schema: { name: 'notes', migrations, tables: { notes: ['id'] } } })()

  function reach(storage) {
    const db = connect(storage)
    onTestFinished(() => db.destroy())
    return db
  }
  async function open(storage) {
    const db = reach(storage)
    await migrate(db)
    return db
  }
  return { reach, open, ...backup }
}

async function newStorage() {
  const storage = await createStorage()
  onTestFinished(() => storage.remove())
  return { ...storage, file: join(storage.dataDir, 'backup'), options: { scratch: storage.dataDir, force: true } }
}

async function shopWithNote(version) {
  const [storage, shop] = [await newStorage(), await build(version)]
  const db = await shop.open(storage)
  await db.insertInto('users').values({ email: 'a@b.c', name: 'A', password_hash: '', role: 'admin', created_at: 0 })
    .execute()
  await db.insertInto('notes').values({ user_id: 1, text: 'kept' }).execute()
  await shop.backUp(db, storage.file)
  return storage
}

const notesIn = async db => (await sql`select * from notes`.execute(db)).rows

it('opens the same database without the layer, and migrates its tables when it is back', async () => {
  const storage = await shopWithNote(1)
  await (await build()).open(storage)
  expect(await notesIn(await (await build(2)).open(storage))).toMatchObject([{ text: 'kept', colour: 'red' }])
})

it('refuses tables from a newer version of the layer', async () => {
  const storage = await shopWithNote(2)
  await expect((await build(1)).open(storage)).rejects.toThrow('newer version of the notes layer')
})

it('restores a backup from an older version of the layer', async () => {
  const [{ file, options }, shop] = [await shopWithNote(1), await build(2)]
  const db = await shop.open(await newStorage())
  expect(await shop.restore(db, file, options)).toEqual([])
  await db.insertInto('notes').values({ text: 'new' }).execute()
  expect(await notesIn(db)).toMatchObject([{ id: 1, text: 'kept', colour: 'red' }, { id: 2 }])
})

it('without the layer, restores its rows where its tables are, and elsewhere says what is left out', async () => {
  const storage = await shopWithNote(1)
  const shop = await build()
  const [same, other] = [await shop.open(storage), await shop.open(await newStorage())]
  await same.updateTable('notes').set({ text: 'later' }).execute()

  expect(await shop.restore(same, storage.file, storage.options)).toEqual([])
  expect(await notesIn(same)).toMatchObject([{ text: 'kept' }])
  expect(await shop.restore(other, storage.file, storage.options)).toEqual(['notes'])
  expect(await shop.backUp(same, storage.file)).toEqual(postgresUrl ? ['notes'] : [])
})

it.runIf(postgresUrl)('takes no backup of PostgreSQL that would lack an installed layer’s rows', async () => {
  const storage = await shopWithNote(1)
  const shop = await build(2)
  await expect(shop.backUp(shop.reach(storage), storage.file)).rejects.toThrow('another version')
})
