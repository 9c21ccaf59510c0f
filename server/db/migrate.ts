import { SetupError } from '../settings'
import { layersAreMigrated, migrateLayers } from './layer-schemas'
import { createCatalog } from './migrations/001-catalog'
import { createShoppers } from './migrations/002-shoppers'
import { createOrders } from './migrations/003-orders'
import { createSearch } from './migrations/004-search'
import { createWishlist } from './migrations/005-wishlist'
import { createAddresses } from './migrations/006-addresses'
import { createPricing } from './migrations/007-pricing'
import { createPayments } from './migrations/008-payments'
import { createMail } from './migrations/009-mail'
import { createPages } from './migrations/010-pages'
import { createMedia } from './migrations/011-media'
import { createThrottles } from './migrations/012-throttles'
import { indexAgain } from './migrations/013-index-again'
import { addOrderTerms } from './migrations/014-order-terms'
import { addSearchText } from './migrations/015-search-text'
import { redrawPages } from './migrations/016-redraw-pages'
import { createLayerSchemas } from './migrations/017-layer-schemas'
import { createOrderDesk } from './migrations/018-order-desk'
import { completeOldOrders } from './migrations/019-old-orders'
import { createSales } from './migrations/020-sales'
import { addProductFacts } from './migrations/021-product-facts'
import { addLanguages } from './migrations/022-languages'
import { createRedirects } from './migrations/023-redirects'
import { indexManyOrders } from './migrations/024-many-orders'
import type { Database } from './tables'
import { lockJob, transact } from './transactions'

/** Only add to the end: a database's version is the number of these migrations that have run on it. */
const MIGRATIONS: ((db: Database) => Promise<void>)[] = [
  createCatalog,
  createShoppers,
  createOrders,
  createSearch,
  createWishlist,
  createAddresses,
  createPricing,
  createPayments,
  createMail,
  createPages,
  createMedia,
  createThrottles,
  indexAgain,
  addOrderTerms,
  addSearchText,
  redrawPages,
  createLayerSchemas,
  createOrderDesk,
  completeOldOrders,
  createSales,
  addProductFacts,
  addLanguages,
  createRedirects,
  indexManyOrders,
]

export const SCHEMA_VERSION = MIGRATIONS.length

export async function versionOf(db: Database): Promise<number> {
  const row = await db.selectFrom('schema_version').select('version').executeTakeFirst()
  return row?.version ?? 0
}

/** Runs the missing migrations in one transaction. They run only once, even if several processes start together. */
export async function migrate(db: Database): Promise<void> {
  // An up-to-date shop starts without the write lock, which a long import may be holding.
  if (await versionOf(db).catch(() => 0) === SCHEMA_VERSION && await layersAreMigrated(db)) return

  await transact(db, async (trx) => {
    await lockJob(trx, 'migrate')
    await trx.schema.createTable('schema_version').ifNotExists().addColumn('version', 'integer').execute()
    const version = await versionOf(trx)
    if (version > SCHEMA_VERSION) {
      throw new SetupError('The database was written by a newer version of Bodega. Upgrade Bodega to open it.')
    }
    for (const migration of MIGRATIONS.slice(version)) await migration(trx)
    await migrateLayers(trx)
    await trx.deleteFrom('schema_version').execute()
    await trx.insertInto('schema_version').values({ version: SCHEMA_VERSION }).execute()
  })
}
