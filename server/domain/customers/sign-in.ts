import type { Database } from '../../db/tables'
import { lockRows, transact } from '../../db/transactions'
import { type PasswordProof, proofStillHolds } from '../accounts/password-proof'
import { endSession, type Session, startSession } from '../accounts/sessions'
import { wrongCredentials } from '../accounts/users'
import { mergeCarts } from '../cart/merge'
import { handOverPayments } from '../payments/cart-return'
import { mergeWishlists } from '../wishlist/wishlist'

/** Always starts a new session, which prevents session fixation. A guest's cart and wishlist move to the customer. */
export function signIn(db: Database, proof: PasswordProof, previous: Session | null): Promise<Session> {
  return transact(db, async (trx) => {
    if (!await proofStillHolds(trx, proof)) throw wrongCredentials()
    const session = await startSession(trx, proof.user)
    if (previous?.user) {
      await endSession(trx, previous)
    }
    else if (previous) {
      await lockRows(trx, 'shoppers', [previous.shopperId])
      await handOverPayments(trx, previous.shopperId, session.shopperId)
      await mergeCarts(trx, previous.shopperId, session.shopperId)
      await mergeWishlists(trx, previous.shopperId, session.shopperId)
      await trx.deleteFrom('shoppers').where('id', '=', previous.shopperId).execute()
    }
    return session
  })
}
