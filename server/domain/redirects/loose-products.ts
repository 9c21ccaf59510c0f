// WooCommerce's, Wix's and Square's files have no slugs, so ours differ from theirs. This finds a product by theirs.

import { setImmediate as letOthersRun } from 'node:timers/promises'
import type { Database } from '../../db/tables'
import { currentRevision } from '../catalog/revision'
import { cutAsWordPress, looseKey } from './loose-keys'

const BATCH = 1000
/** A key that more products share cannot name one of them. */
const MAX_CANDIDATES = 10

/** Product ids by key. Keys are only ever added, so a match is checked against the database. */
interface KeyIndex {
  revision: number
  ids: Map<string, number[]>
}

interface KeyedProduct {
  id: number
  slug: string
  keys: string[]
}

/** The public ones. A product comes once for each former slug. */
async function loadKeys(db: Database, ids: number[]): Promise<KeyedProduct[]> {
  const rows = await db.selectFrom('listings')
    .leftJoin('former_slugs as former', join => join.onRef('record_id', '=', 'product_id').on('kind', '=', 'product'))
    .select(['product_id as id', 'listings.slug', 'title', 'former.slug as former'])
    .where('product_id', 'in', ids).execute()
  return rows.map(({ id, slug, title, former }) =>
    ({ id, slug, keys: [...new Set([title, cutAsWordPress(title), slug, former ?? slug])].map(looseKey) }))
}

/** Reads only the listings that changed, in batches, so that shoppers do not wait for a large catalogue. */
async function catchUp(db: Database, index: KeyIndex, revision: number): Promise<void> {
  if (index.revision >= revision) return
  const changed = await db.selectFrom('listings').select('product_id').where('revision', '>', index.revision).execute()
  for (let start = 0; start < changed.length; start += BATCH) {
    for (const { id, keys } of await loadKeys(db, changed.slice(start, start + BATCH).map(row => row.product_id))) {
      for (const key of keys) {
        const ids = index.ids.get(key) ?? []
        if (ids.length <= MAX_CANDIDATES && !ids.includes(id)) index.ids.set(key, ids.concat(id))
      }
    }
    await letOthersRun()
  }
  index.revision = revision
}

const indexes = new WeakMap<Database, { index: KeyIndex, reading: Promise<void> }>()

/** Made at the first need. Parallel requests queue, and so share one read. */
async function keyIndex(db: Database): Promise<KeyIndex> {
  const revision = await currentRevision(db)
  const last = indexes.get(db)
  const index: KeyIndex = last?.index ?? { revision: -1, ids: new Map() }
  const reading = Promise.allSettled([last?.reading]).then(() => catchUp(db, index, revision))
  indexes.set(db, { index, reading })
  await reading
  return index
}

/** The slug of the public product that another platform would call `name`, if there is exactly one. */
export async function looseProductSlug(db: Database, name: string): Promise<string | undefined> {
  const key = looseKey(name)
  const ids = key ? (await keyIndex(db)).ids.get(key) : undefined
  if (!ids || ids.length > MAX_CANDIDATES) return undefined
  const [slug, another] = new Set((await loadKeys(db, ids)).flatMap(row => row.keys.includes(key) ? [row.slug] : []))
  return another ? undefined : slug
}
