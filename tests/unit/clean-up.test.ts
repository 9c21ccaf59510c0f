import { expect, it } from 'vitest'
import { cleanUp } from '#server/domain/accounts/clean-up'
import { startSession } from '#server/domain/accounts/sessions'
import { register } from '#server/domain/accounts/users'
import { addLine } from '#server/domain/cart/lines'
import { shopWithCart } from './orders/buying'

it('deletes what has expired, and keeps orders, customers\' carts and all that still runs', async () => {
  const { db, mug, buyer, place } = await shopWithCart()
  await place()
  const { user } = await register(db, { email: 'ada@example.com', name: 'Ada', password: 'a long password' })
  const [customer, present] = [await startSession(db, user), await startSession(db, null)]
  for (const { shopperId } of [buyer, customer, present]) await addLine(db, shopperId, { variantId: mug, quantity: 1 })
  await db.updateTable('sessions').set({ expires_at: 1 }).where('shopper_id', '!=', present.shopperId).execute()
  const later = Date.now() + 60_000
  const daysAgo = days => later - days * 86_400_000
  await db.insertInto('password_resets')
    .values([1, later].map(time => ({ token_hash: `${time}`, user_id: user.id, expires_at: time }))).execute()
  await db.insertInto('throttles')
    .values([...Array(1200).keys(), later].map(time => ({ key_hash: `${time}`, attempts: 1, resets_at: time })))
    .execute()
  await db.deleteFrom('mail').execute()
  await db.insertInto('mail').values([['sent', daysAgo(31)], ['queued', 2], ['sent', daysAgo(29)]]
    .map(([status, time]) => ({ kind: 'shipped', status, queued_at: time, due_at: time }))).execute()

  await Promise.all([1, 2].map(() => cleanUp(db, new AbortController().signal)))

  const column = async (table, name) =>
    (await db.selectFrom(table).select(name).orderBy(name).execute()).map(row => row[name])
  expect(await column('sessions', 'shopper_id')).toEqual([present.shopperId])
  expect(await column('cart_lines', 'shopper_id')).toEqual([customer.shopperId, present.shopperId])
  expect(await column('password_resets', 'expires_at')).toEqual([later])
  expect(await column('throttles', 'resets_at')).toEqual([later])
  expect(await column('mail', 'queued_at')).toEqual([2, daysAgo(29)])
  expect(await column('orders', 'number')).toEqual([1001])
})
