import type { Database } from '../../db/tables'
import { normalizePath } from './paths'

/** Where an address leads in the end, or undefined. */
export async function findRedirect(db: Database, address: string): Promise<string | undefined> {
  const rule = await db.selectFrom('redirects').select('to_path').where('from_path', '=', normalizePath(address))
    .executeTakeFirst()
  return rule?.to_path
}
