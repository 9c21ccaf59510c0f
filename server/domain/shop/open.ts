import { migrate } from '../../db/migrate'
import type { Database } from '../../db/tables'
import { type Settings, SetupError } from '../../settings'
import { readSetting, writeSetting } from '../settings/stored-settings'

export async function hasProducts(db: Database): Promise<boolean> {
  return Boolean(await db.selectFrom('products').select('id').limit(1).executeTakeFirst())
}

async function applyCurrency(db: Database, wanted: string): Promise<void> {
  const stored = await readSetting(db, 'currency')
  if (wanted === stored) return
  if (await hasProducts(db)) {
    throw new SetupError(
      `CURRENCY is ${wanted}, but this shop has prices in ${stored}. Set it to ${stored}, or unset it.`,
    )
  }
  await writeSetting(db, 'currency', wanted)
}

/** Migrates the database and checks its currency. The server and every command call this first. */
export async function openShop(db: Database, settings: Pick<Settings, 'currency'>): Promise<void> {
  await migrate(db)
  if (settings.currency) await applyCurrency(db, settings.currency)
}
