import type { Database } from '../../db/tables'

export interface Customer {
  userId: number | null
  email: string | null
}

/** Counts by account and by email address, so that a customer cannot use a code again by signing out. */
export async function countOwnUses(db: Database, codeId: number, { userId, email }: Customer): Promise<number> {
  const { uses } = await db.selectFrom('discount_uses').innerJoin('orders', 'orders.number', 'order_number')
    .select(({ fn }) => fn.countAll<number>().as('uses')).where('code_id', '=', codeId)
    .where(eb => eb('user_id', '=', userId ?? 0).or('email', '=', email ?? ''))
    .executeTakeFirstOrThrow()
  return uses
}

/**
 * Does not check the code's limits. Checkout has done that under the code's lock, and an order that is paid late keeps
 * its discount.
 */
export async function recordUse(trx: Database, orderNumber: number, code: string): Promise<void> {
  const used = await trx.updateTable('discount_codes').set(eb => ({ uses: eb('uses', '+', 1) }))
    .where('code', '=', code).returning('id').executeTakeFirst()
  if (used) await trx.insertInto('discount_uses').values({ order_number: orderNumber, code_id: used.id }).execute()
}

/** For an order that is cancelled unpaid. Call it before locking products: codes are always locked first. */
export async function giveUseBack(trx: Database, orderNumber: number): Promise<void> {
  const use = await trx.deleteFrom('discount_uses').where('order_number', '=', orderNumber)
    .returning('code_id').executeTakeFirst()
  if (!use) return
  await trx.updateTable('discount_codes').set(eb => ({ uses: eb('uses', '-', 1) }))
    .where('id', '=', use.code_id).execute()
}
