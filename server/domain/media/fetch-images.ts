import pLimit from 'p-limit'
import type { ImageFailure } from '#shared/image-files'
import { ShopError } from '#shared/errors'
import { batches } from '../../db/batches'
import type { Database } from '../../db/tables'
import { lockRows, transact } from '../../db/transactions'
import { refreshListings } from '../catalog/refresh'
import { isPublicAddress } from './addresses'
import { missingImages } from './backlog'
import { downloadFile } from './download'
import { readFromFolder } from './folder'
import { storeOriginal } from './originals'
import { isAddress } from './sources'

const AT_ONCE = 4

export interface FetchOptions {
  /** Where images that are named as files are looked for. Without it they are left. */
  folder?: string
  download: boolean
  allowPrivate: boolean
  /** Takes only so many, and none that failed before, so that repeated calls come to an end. */
  batch?: number
  onProgress?: (done: number, total: number) => void
}

export interface FetchReport {
  stored: number
  failures: ImageFailure[]
  /** How many this call did not try. */
  left: number
}

type Outcome = { media: string, failure: null } | { failure: string }

async function obtain(db: Database, source: string, { folder, allowPrivate }: FetchOptions): Promise<string> {
  if (folder !== undefined && !isAddress(source)) return storeOriginal(db, await readFromFolder(folder, source))
  const known = await db.selectFrom('images').select('media')
    .where('source', '=', source).where('media', 'is not', null).limit(1).executeTakeFirst()
  return known?.media ?? storeOriginal(db, await downloadFile(source, address => allowPrivate || isPublicAddress(address)))
}

function record(db: Database, source: string, outcome: Outcome): Promise<void> {
  return transact(db, async (trx) => {
    const waiting = await trx.selectFrom('images').select('product_id').distinct()
      .where('source', '=', source).where('media', 'is', null).execute()
    const productIds = waiting.map(image => image.product_id)
    await lockRows(trx, 'products', productIds)
    for (const ids of batches(productIds)) {
      await trx.updateTable('images').set(outcome)
        .where('source', '=', source).where('media', 'is', null).where('product_id', 'in', ids).execute()
    }
    if (outcome.failure === null) await refreshListings(trx, productIds)
  })
}

function asFailure(error: unknown): Outcome {
  if (error instanceof ShopError) return { failure: error.message }
  throw error
}

/**
 * Stores the images that the catalogue names and the shop lacks. Each is committed by itself, so a run that is
 * stopped loses nothing. An image that cannot be had is reported, and stops no other.
 */
export async function fetchImages(db: Database, options: FetchOptions): Promise<FetchReport> {
  const { folder, download, batch, onProgress } = options
  const missing = await missingImages(db)
  const wanted = missing
    .filter(({ source, failure }) => (isAddress(source) ? download : folder !== undefined) && !(batch && failure))
    .slice(0, batch)

  let done = 0
  if (wanted.length) onProgress?.(done, wanted.length)
  const enqueue = pLimit(AT_ONCE)
  const results = await enqueue.map(wanted, async ({ source }): Promise<ImageFailure[]> => {
    const outcome = await obtain(db, source, options).then((media): Outcome => ({ media, failure: null }), asFailure)
    await record(db, source, outcome)
    done += 1
    onProgress?.(done, wanted.length)
    return outcome.failure === null ? [] : [{ source, reason: outcome.failure }]
  }).finally(() => enqueue.clearQueue())

  const failures = results.flat()
  return { stored: wanted.length - failures.length, failures, left: missing.length - wanted.length }
}
