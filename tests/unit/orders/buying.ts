import { startSession } from '../../../server/domain/accounts/sessions'
import { applyCode } from '../../../server/domain/cart/code'
import { addLine } from '../../../server/domain/cart/lines'
import { readCart } from '../../../server/domain/cart/read'
import { placeOrder } from '../../../server/domain/checkout/place-order'
import { loadOrderDetails } from '../../../server/domain/orders/details'
import { requireOrder } from '../../../server/domain/orders/read'
import { ADDRESS } from '../../support/client'
import { addProduct, emptyShop, stockOf } from '../../support/shop'

/** A shop with three mugs and a code of one use, and a buyer whose cart holds two of them and that code. */
export async function shopWithCart({ currency = 'USD', price = 1000, percent = 10 } = {}) {
  const db = await emptyShop({ currency })
  const mug = await addProduct(db, { price, stock: 3 })
  await db.insertInto('discount_codes')
    .values({ code: 'ONCE', kind: 'percent', value: percent * 100, max_uses: 1 }).execute()
  const buyer = await startSession(db, null)
  await addLine(db, buyer.shopperId, { variantId: mug, quantity: 2 })
  const { subtotal, discount } = await applyCode(db, buyer.shopperId, 'ONCE')
  const details = { email: 'buyer@example.com', address: ADDRESS, expectedTotal: subtotal - discount }

  return {
    db,
    mug,
    buyer,
    place: (provider = undefined) =>
      placeOrder(db, provider ? [provider] : [], buyer, { ...details, paymentMethod: provider?.offer.id }, 'key'),
    mails: async () => (await db.selectFrom('mail').select('kind').orderBy('id').execute()).map(mail => mail.kind),
    order: async (number = 1001) => loadOrderDetails(db, await requireOrder(db, number)),
    /** The stock, code uses and cart, which an order changes and a cancellation may restore. */
    async books() {
      const { uses } = await db.selectFrom('discount_codes').select('uses').executeTakeFirstOrThrow()
      const cart = await readCart(db, buyer.shopperId)
      return {
        stock: await stockOf(db, mug),
        uses,
        inCart: cart.lines[0]?.quantity ?? 0,
        code: cart.code?.code ?? null,
      }
    },
  }
}

export function refused(code) {
  return { problem: { code } }
}
