import { connect } from '../server/db/connect'
import { cannotOpen } from '../server/db/faults'
import type { Database } from '../server/db/tables'
import { paymentProviders } from '../server/domain/payment-providers/providers'
import { openShop } from '../server/domain/shop/open'
import { readSettings, type Settings } from '../server/settings'

async function open(settings: Settings): Promise<Database> {
  // Throws now if a provider's settings are wrong, and not at the first checkout.
  paymentProviders(settings)
  try {
    const db = connect(settings)
    await openShop(db, settings)
    return db
  }
  catch (error) {
    throw cannotOpen(settings, error)
  }
}

/** Runs the work on the shop that the environment names. */
export async function withShop<Result>(work: (db: Database) => Promise<Result>): Promise<Result> {
  const db = await open(readSettings(process.env))
  return work(db).finally(() => db.destroy())
}

/** Finds bad settings or a database that will not open, before a server starts on them. */
export async function checkShop(): Promise<void> {
  const db = await open(readSettings(process.env))
  await db.destroy()
}
