import { createHash } from 'node:crypto'
import { ShopError } from '#shared/errors'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { measure } from './codec'

/** Stores a picture and returns its name. The name is a hash of the content, so the same file is stored once. */
export async function storeOriginal(db: Database, bytes: Buffer): Promise<string> {
  const { width, height } = await measure(bytes)
  const name = `/media/${createHash('sha256').update(bytes).digest('hex').slice(0, 24)}-${width}x${height}`
  await db.insertInto('media').values({ name, bytes }).onConflict(conflict => conflict.doNothing()).execute()
  return name
}

export function noSuchPicture(): ShopError {
  return new ShopError('NOT_FOUND', t('We have no such picture.'))
}

export async function readOriginal(db: Database, name: string): Promise<Buffer> {
  const row = await db.selectFrom('media').select('bytes').where('name', '=', name).executeTakeFirst()
  if (!row) throw noSuchPicture()
  return row.bytes
}
