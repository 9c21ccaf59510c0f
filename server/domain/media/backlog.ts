import type { ImageBacklog } from '#shared/image-files'
import { pictureUrl } from '#shared/media'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { isAddress } from './sources'

const LISTED_FAILURES = 20

export interface MissingImage {
  source: string
  failure: string | null
}

/** The distinct image sources that are not stored yet. Cover images come first, so that listings get pictures early. */
export async function missingImages(db: Database): Promise<MissingImage[]> {
  const rows = await db.selectFrom('images').select(eb => ['source', eb.fn.max('failure').as('failure')])
    .where('media', 'is', null).groupBy('source')
    .orderBy(eb => eb.fn.min('position')).orderBy(eb => eb.fn.min('id')).execute()
  return rows.filter(({ source }) => !pictureUrl(source))
}

export async function imageBacklog(db: Database): Promise<ImageBacklog> {
  const missing = await missingImages(db)
  const addresses = missing.filter(({ source }) => isAddress(source))
  // A reason is stored in the language of whoever started the download, which for the `bodega` command is English.
  const failures = addresses.flatMap(({ source, failure }) => failure ? [{ source, reason: t(failure) }] : [])
  return {
    pending: addresses.length - failures.length,
    failed: failures.length,
    failures: failures.slice(0, LISTED_FAILURES),
    files: missing.length - addresses.length,
  }
}

/** Makes the images that failed pending again. */
export async function forgetFailures(db: Database): Promise<void> {
  await db.updateTable('images').set({ failure: null }).where('failure', 'is not', null).execute()
}
