import { normalizePath } from '../../server/domain/redirects/paths'

/** Stores `{ from: to }` without the back office's checks, so that a test can also have what those refuse. */
export function storeRedirects(db, rules) {
  const rows = Object.entries(rules).map(([from, to]) => ({ from_path: normalizePath(from), to_path: to }))
  return db.insertInto('redirects').values(rows).execute()
}
