import { fileTooLarge, type ImportReport, MAX_IMPORT_BYTES } from '#shared/catalog-import'
import { MAX_VARIANTS } from '#shared/product-limits'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { readSetting } from '../settings/stored-settings'
import type { ProductDraft } from './drafts'
import { headingsOf } from './headings'
import { importProducts } from './import-products'
import { openTable, type ReadOptions } from './open'
import { readProducts } from './read'
import { importRedirects, isRedirectHeader } from './redirects/read'
import { failedReport, Findings, UnreadableFile } from './report'
import type { ShopFacts } from './row'
import { mostVariantsStored } from './stored'
import type { Table } from './table'

async function loadShopFacts(db: Database): Promise<ShopFacts> {
  return {
    currency: await readSetting(db, 'currency'),
    timeZone: (await readSetting(db, 'orders')).timeZone,
    mostVariants: Math.max(MAX_VARIANTS, await mostVariantsStored(db)),
  }
}

/** A function of its own, so that a product file's cells can be freed before its drafts are written. */
async function readFile(
  bytes: Uint8Array,
  shop: ShopFacts,
  options: ReadOptions,
  findings: Findings,
): Promise<{ drafts: ProductDraft[] } | { redirects: Table }> {
  const table = await openTable(bytes, options, findings)
  if (isRedirectHeader(headingsOf(table.headers, options.map))) return { redirects: table }
  return { drafts: readProducts(table, shop, options, findings) }
}

/** Adds and updates the products, counts or redirects of a file. If the report has errors, nothing was written. */
export async function importCatalog(db: Database, bytes: Uint8Array, options: ReadOptions = {}): Promise<ImportReport> {
  if (bytes.length > MAX_IMPORT_BYTES) return failedReport([{ message: fileTooLarge(t) }])
  const [shop, findings] = [await loadShopFacts(db), new Findings()]
  try {
    options.onNews?.({ kind: 'progress', progress: { stage: 'Reading', done: 0, total: 1 } })
    // Parse and sanitise before taking any lock.
    const file = await readFile(bytes, shop, options, findings)
    if ('redirects' in file) return await importRedirects(db, file.redirects, options, findings)
    return await importProducts(db, file.drafts, { ...options, currency: shop.currency, findings })
  }
  catch (error) {
    if (error instanceof UnreadableFile) return failedReport([{ message: error.message }])
    throw error
  }
}
