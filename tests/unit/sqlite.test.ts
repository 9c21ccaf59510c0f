import { setImmediate as nextTurn } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { sql } from 'kysely'
import { afterEach, beforeEach, expect, it } from 'vitest'
import { connect } from '#server/db/connect'
import { requestScope } from '#server/request-scope'
import { createStorage } from '../support/database'

let storage, db, other

const write = (to, text) => to.insertInto('notes').values({ text }).execute()
const read = async from => (await from.selectFrom('notes').select('text').execute()).map(row => row.text)

beforeEach(async () => {
  storage = await createStorage()
  db = connect({ dataDir: storage.dataDir })
  other = connect({ dataDir: storage.dataDir })
  await sql`create table notes (text text)`.execute(db)
})

afterEach(async () => {
  await Promise.all([db.destroy(), other.destroy()])
  await storage.remove()
})

it.each([
  ['another connection', () => other],
  ['its own transaction', () => db],
])('goes on reading while %s holds the write lock, and writes afterwards', async (_, holder) => {
  const trx = await holder().startTransaction().execute()
  await write(trx, 'first')
  const waiting = write(db, 'second')

  expect(await Promise.race([waiting, nextTurn('still waiting')])).toBe('still waiting')
  expect(await read(db)).toEqual([])

  await trx.commit().execute()
  await waiting
  expect(await read(db)).toEqual(['first', 'second'])
})

it('loses no update when transactions on two connections read and then write', async () => {
  await Promise.all([db, other, db, other, db].map(connection => connection.transaction().execute(async (trx) => {
    await write(trx, String((await read(trx)).length))
  })))
  expect(await read(db)).toEqual(['0', '1', '2', '3', '4'])
})

it('rolls back a failed transaction, but not a write that was waiting for it', async () => {
  let waiting
  await expect(db.transaction().execute(async (trx) => {
    await write(trx, 'undone')
    waiting = write(db, 'kept')
    await nextTurn()
    throw new Error('Changed my mind')
  })).rejects.toThrow('Changed my mind')
  await waiting
  expect(await read(db)).toEqual(['kept'])
})

it('keeps nothing of the request that wrote last', async () => {
  async function writeInRequest() {
    const scope = {}
    await requestScope.run(scope, () => write(db, 'last'))
    return new WeakRef(scope)
  }
  const request = await writeInRequest()
  await nextTurn()
  setFlagsFromString('--expose-gc')
  runInNewContext('gc')()
  expect(request.deref()).toBeUndefined()
})

it('commits durably, with foreign keys enforced', async () => {
  const pragma = async name => (await sql.raw(`pragma ${name}`).execute(db)).rows[0][name]
  expect(await Promise.all(['journal_mode', 'synchronous', 'foreign_keys'].map(pragma))).toEqual(['wal', 2, 1])
})
