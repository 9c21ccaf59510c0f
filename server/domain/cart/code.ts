import { fieldError } from '#shared/errors'
import type { Cart } from '#shared/types/cart'
import type { Database } from '../../db/tables'
import { transact } from '../../db/transactions'
import { t } from '../../language'
import { readCart } from './read'

export async function setCode(db: Database, shopperId: number, codeId: number | null): Promise<void> {
  await db.updateTable('shoppers').set({ discount_code_id: codeId }).where('id', '=', shopperId).execute()
}

/** A cart has one discount code. If the new one is refused, the earlier one stays. */
export function applyCode(db: Database, shopperId: number, code: string): Promise<Cart> {
  return transact(db, async (trx) => {
    const known = await trx.selectFrom('discount_codes').select('id').where('code', '=', code).executeTakeFirst()
    if (!known) throw fieldError('CODE_REFUSED', 'code', t('We do not know that code. Check its spelling.'))
    await setCode(trx, shopperId, known.id)
    const cart = await readCart(trx, shopperId)
    if (cart.code?.refusal) throw fieldError('CODE_REFUSED', 'code', cart.code.refusal)
    return cart
  })
}

export async function removeCode(db: Database, shopperId: number): Promise<Cart> {
  await setCode(db, shopperId, null)
  return readCart(db, shopperId)
}
