import type { Database } from '#server/db/tables'
import { transact } from '#server/db/transactions'
import { moveRevision } from '#server/domain/catalog/revision'
import type { FullReview, ReviewStatus } from '../../shared/types'
import { withReviews } from '../db/schema'
import { requireReview } from './read'

/** The merchant can approve, hide and reply, but never change what the buyer wrote. */
export function moderateReview(
  db: Database,
  id: number,
  change: { status: ReviewStatus } | { reply: string | null },
): Promise<FullReview> {
  return transact(db, async (trx) => {
    await withReviews(trx).updateTable('reviews').set(change).where('id', '=', id).execute()
    // Without this, cached product pages would keep the review as it was.
    await moveRevision(trx)
    return requireReview(trx, id)
  })
}
