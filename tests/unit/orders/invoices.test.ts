import { expect, it } from 'vitest'
import { markPaid } from '#server/domain/fulfilment/manage-order'
import { expireInvoices, remindOfInvoices } from '#server/domain/payments/invoices'
import { changeVariant } from '../../support/shop'
import { refused, shopWithCart } from './buying'

async function invoiceOfAge(days) {
  const shop = await shopWithCart()
  await shop.place()
  await shop.db.updateTable('orders').set({ placed_at: Date.now() - Math.round(days * 86_400_000) }).execute()
  await Promise.all([1, 2].map(() => expireInvoices(shop.db, new AbortController().signal)))
  return shop
}

it('keeps an unpaid invoice for 14 days', async () => {
  expect(await (await invoiceOfAge(13.9)).order()).toMatchObject({ status: 'awaiting_payment', daysToPay: 14 })
})

it('then gives its stock and code back, and takes them again when the money comes after all', async () => {
  const shop = await invoiceOfAge(14.1)
  expect(await shop.order()).toMatchObject({ status: 'cancelled', daysToPay: null })
  expect(await shop.books()).toMatchObject({ stock: 3, uses: 0 })

  expect(await markPaid(shop.db, 1001)).toMatchObject({ status: 'paid', payment_state: null })
  expect(await shop.books()).toEqual({ stock: 1, uses: 1, inCart: 0, code: null })
})

it('refuses late money for goods that have gone, and changes nothing', async () => {
  const shop = await invoiceOfAge(15)
  await changeVariant(shop.db, shop.mug, { stock: 1 })
  await expect(markPaid(shop.db, 1001)).rejects.toMatchObject(refused('INSUFFICIENT_STOCK'))
  expect(await shop.books()).toMatchObject({ stock: 1, uses: 0 })
})

it.each([
  [14, 10.9, []], [14, 11.1, ['reminder']], [2, 0.9, []], [2, 1.1, ['reminder']], [14, 14.1, []],
])('with %i days to pay, after %d days, queues %j once', async (days_to_pay, age, mails) => {
  const shop = await shopWithCart()
  await shop.place()
  await shop.db.updateTable('orders').set({ days_to_pay, placed_at: Date.now() - Math.round(age * 86_400_000) })
    .execute()
  for (let run = 0; run < 2; run++) {
    await Promise.all([1, 2].map(() => remindOfInvoices(shop.db, new AbortController().signal)))
  }
  expect(await shop.mails()).toEqual(['confirmation', ...mails])
  expect((await shop.order()).history).toHaveLength(1)
})

it('tells the buyer when the invoice expires, and when it is paid after all', async () => {
  const shop = await invoiceOfAge(15)
  await markPaid(shop.db, 1001)
  expect(await shop.mails()).toEqual(['confirmation', 'cancelled', 'paid'])
})
