// Each process has its own copy of the index, and checks it against the database's revision.

import { readInBatches } from '../../db/keyset'
import type { Database } from '../../db/tables'
import { currentRevision } from '../catalog/revision'
import { CatalogIndex, INDEXED_COLUMNS } from './catalog-index'

/** The listings are several times as large as their index, so only this many are in memory at once. */
const BATCH_SIZE = 1000

async function build(db: Database): Promise<CatalogIndex> {
  const index = new CatalogIndex()
  const next = db.selectFrom('listings').select(INDEXED_COLUMNS).orderBy('product_id').limit(BATCH_SIZE)
  const batches = readInBatches(after => next.where('product_id', '>', after).execute(), row => row.product_id)
  for await (const listings of batches) {
    for (const listing of listings) index.put(listing)
  }
  return index
}

/** Reads only the listings that changed. Returns false if that is not enough, as when a product was removed. */
async function update(db: Database, index: CatalogIndex): Promise<boolean> {
  const [listings, { total }] = await Promise.all([
    db.selectFrom('listings').select(INDEXED_COLUMNS).where('revision', '>', index.revision).execute(),
    db.selectFrom('listings').select(({ fn }) => fn.countAll<number>().as('total')).executeTakeFirstOrThrow(),
  ])
  return listings.sort((a, b) => a.product_id - b.product_id).every(listing => index.put(listing))
    && index.size === total
}

async function catchUp(db: Database, known: CatalogIndex | undefined, revision: number): Promise<CatalogIndex> {
  if (known && known.revision >= revision) return known
  const index = known && await update(db, known) ? known : await build(db)
  const categories = await db.selectFrom('categories').selectAll().orderBy('id').execute()
  index.categories = new Map(categories.map(category => [category.id, category]))
  index.revision = revision
  return index
}

const indexes = new WeakMap<Database, Promise<CatalogIndex>>()

/** The index, at least as new as the database was when this was called. */
export async function catalogIndex(db: Database): Promise<CatalogIndex> {
  const revision = await currentRevision(db)
  // Chained, so that parallel requests after a change share one database read. If it fails, they all fail at once.
  const latest = Promise.resolve(indexes.get(db)).then(known => catchUp(db, known, revision))
  indexes.set(db, latest)
  return latest.catch((error: unknown) => {
    if (indexes.get(db) === latest) indexes.delete(db)
    throw error
  })
}
