import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { sql } from 'kysely'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { connect } from '../../server/db/connect'
import { migrate } from '../../server/db/migrate'
import { isPostgres, transact } from '../../server/db/transactions'
import { copyShop } from '../../server/domain/backup/copy'
import { createStorage } from '../support/database'
import { startServer } from '../support/server'

/** A mail that the server has claimed would be written into the next file's folder, or while that is being removed. */
async function finishMail(db) {
  await db.deleteFrom('mail').where('attempts', '=', 0).execute()
  const claimed = db.selectFrom('mail').select('id').where('status', '=', 'queued').where('failure', 'is', null)
  // A server that a test has killed never finishes its mail.
  const deadline = Date.now() + 5000
  while (Date.now() < deadline && await claimed.executeTakeFirst()) await pause(20)
}

/** Makes a running shop as new, by restoring an empty one into it. Its ids start again, too. */
async function emptyOut({ db, storage }, blank) {
  await finishMail(db)
  await transact(db, async (trx) => {
    const restartIds = isPostgres(trx)
      ? sql`select setval(oid, 1, false) from pg_class where relkind = 'S'`
      : sql`delete from sqlite_sequence`
    await restartIds.execute(trx)
    await copyShop(blank, trx)
  })
  rmSync(join(storage.dataDir, 'mail'), { recursive: true, force: true })
}

// A start takes seconds, so the files that need no settings share their worker's server.
const sharing = test.extend('takeServer', { scope: 'worker' }, async ({}, { onCleanup }) => {
  const [server, storage] = await Promise.all([startServer(), createStorage({ postgres: false })])
  const blank = connect(storage)
  await migrate(blank)
  onCleanup(() => Promise.all([server.stop(), blank.destroy().then(storage.remove)]))
  return async () => {
    await emptyOut(server, blank)
    const outputBefore = server.output().length
    return { ...server, output: () => server.output().slice(outputBefore) }
  }
})

/** A server with an empty database, for a whole test file. The object is filled in before the first test. */
export function serverForFile(settings = undefined) {
  const server = {}
  if (settings) {
    beforeAll(async () => void Object.assign(server, await startServer(settings)))
    afterAll(() => server.stop?.())
  }
  else {
    sharing.beforeAll(async ({ takeServer }) => void Object.assign(server, await takeServer()))
  }
  return server
}

/** A pattern for `toMatchObject` that matches an error response in the documented shape. */
export function refusal(status, code, ...fields) {
  const named = fields.length ? { fields: Object.fromEntries(fields.map(field => [field, expect.any(String)])) } : {}
  return { status, body: { data: { code, message: expect.any(String), ...named } } }
}

/** A visitor's cart as `[variantId, quantity]` pairs. */
export async function cartOf(shopper) {
  return (await shopper.get('/api/cart')).body.lines.map(line => [line.variantId, line.quantity])
}
