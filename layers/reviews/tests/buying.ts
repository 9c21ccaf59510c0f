import { visitor } from '../../../tests/support/client'
import { addProduct } from '../../../tests/support/shop'

/** A product that no other test uses. */
export async function newProduct(shop) {
  const slug = `jug-${crypto.randomUUID().slice(0, 8)}`
  return { slug, title: slug, variantId: await addProduct(shop.db, { title: slug, requires_shipping: 0 }) }
}

/** Orders the products by invoice, and lets the merchant take each of the `steps`. */
export async function buy(shop, admin, products, { buyer = visitor(shop.url), steps = ['pay'], ...details } = {}) {
  for (const { variantId } of products) await buyer.add(variantId)
  const { order: { number }, redirectUrl: path } = (await buyer.checkOut(details)).body
  for (const step of steps) {
    const { status } = await admin.post(`/api/admin/orders/${number}/${step}`, {})
    if (status !== 200) throw new Error(`The step "${step}" answered ${status}.`)
  }
  const review = ({ slug }, rating = 5, text = 'Good.') => buyer.post(`/api${path}/reviews`, { slug, rating, text })
  return { buyer, number, path, review }
}

/** Buys the product, reviews it, and approves that. Returns the review's id. */
export async function publishReview(shop, admin, product, rating, text, options = {}) {
  const { review } = await buy(shop, admin, [product], options)
  const { id } = (await review(product, rating, text)).body.written[0]
  await admin.post(`/api/admin/reviews/${id}/approve`, {})
  return id
}
