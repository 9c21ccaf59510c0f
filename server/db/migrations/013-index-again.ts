import { rebuildCatalog } from '../../domain/catalog/refresh'
import type { Database } from '../tables'
import { beforeCommit } from '../transactions'

/**
 * Listings and the search index are derived in a new way. Today's code derives them, and it expects today's schema,
 * so this waits until every later migration has run. One of those may call this again: the work is done once.
 */
export function indexAgain(db: Database): Promise<void> {
  return beforeCommit(db, rebuildCatalog)
}
