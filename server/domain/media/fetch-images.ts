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

const CONCURRENCY = 4

export interface FetchOptions {
  /** The folder for images that are given as file names. Without it they are skipped. */
  folder?: string
  download: boolean
  allowPrivate: boolean
  /** Fetch at most this many, and none that failed before, so that repeated calls finish. */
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

async function fetchImage(db: Database, source: string, { folder, allowPrivate }: FetchOptions): Promise<string> {
  if (folder !== undefined && !isAddress(source)) return storeOriginal(db, await readFromFolder(folder, source))
  const known = await db.selectFrom('images').select('media')
    .where('source', '=', source).where('media', 'is not', null).limit(1).executeTakeFirst()
  if (known?.media) return known.media
  return storeOriginal(db, await downloadFile(source, address => allowPrivate || isPublicAddress(address)))
}

function saveOutcome(db: Database, source: string, outcome: Outcome): Promise<void> {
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
 * Fetches and stores the catalogue's missing images. Each is committed separately, so a stopped run loses nothing. An
 * image that fails is reported, and does not stop the others.
 */
export async function fetchImages(db: Database, options: FetchOptions): Promise<FetchReport> {
  const { folder, download, batch, onProgress } = options
  const missing = await missingImages(db)
  const wanted = missing
    .filter(({ source, failure }) => (isAddress(source) ? download : folder !== undefined) && !(batch && failure))
    .slice(0, batch)

  let done = 0
  if (wanted.length) onProgress?.(done, wanted.length)
  const enqueue = pLimit(CONCURRENCY)
  const results = await enqueue.map(wanted, async ({ source }): Promise<ImageFailure[]> => {
    const outcome = await fetchImage(db, source, options)
      .then((media): Outcome => ({ media, failure: null }), asFailure)
    await saveOutcome(db, source, outcome)
    done += 1
    onProgress?.(done, wanted.length)
    return outcome.failure === null ? [] : [{ source, reason: outcome.failure }]
  }).finally(() => enqueue.clearQueue())

  const failures = results.flat()
  return { stored: wanted.length - failures.length, failures, left: missing.length - wanted.length }
}
