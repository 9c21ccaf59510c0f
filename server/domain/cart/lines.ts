import { fieldError, ShopError } from '#shared/errors'
import { MAX_CART_LINES, MAX_QUANTITY } from '#shared/limits'
import { productPath } from '#shared/paths'
import type { NewCartLine } from '#shared/schemas/cart'
import type { Cart } from '#shared/types/cart'
import type { Database } from '../../db/tables'
import { lockRows, transact } from '../../db/transactions'
import { t } from '../../language'
import { sellable } from '../catalog/stock'
import type { CartItem } from './items'
import { forgetLeftOut, noteLeftOut } from './left-out'
import { readCart } from './read'

function describeShortage(count: number, inCart: number): string {
  if (!count) return t('Sorry, this has sold out.')
  return inCart
    ? t('{count, plural, other {Only # left, and your cart has {inCart}.}}', { count, inCart })
    : t('{count, plural, other {Only # left.}}', { count })
}

async function requireStock(trx: Database, variantId: number, wanted: number, inCart: number): Promise<void> {
  const variant = await trx.selectFrom('variants').innerJoin('products', 'products.id', 'variants.product_id')
    .select(['price', 'stock', 'backorder'])
    .where('variants.id', '=', variantId).where('removed', '=', 0).where('status', '=', 'active')
    .executeTakeFirst()
  if (!variant) throw fieldError('NOT_FOUND', 'variantId', t('This item is no longer in the shop.'))
  if (variant.price === null) {
    throw fieldError('NOT_FOR_SALE', 'variantId', t('This item is not for sale at the moment.'))
  }

  const available = sellable(variant)
  if (wanted <= available) return
  const message = describeShortage(available, inCart)
  throw new ShopError('INSUFFICIENT_STOCK', message, { fields: { quantity: message }, variantId, available })
}

/** `decide` gets the line's current quantity and returns the new one. The lock stops two tabs from losing an update. */
function changeLine(
  db: Database,
  shopperId: number,
  variantId: number,
  decide: (inCart: number) => number,
): Promise<Cart> {
  return transact(db, async (trx) => {
    await lockRows(trx, 'shoppers', [shopperId])
    const lines = await trx.selectFrom('cart_lines').select(['variant_id', 'quantity'])
      .where('shopper_id', '=', shopperId).execute()
    const inCart = lines.find(line => line.variant_id === variantId)?.quantity ?? 0
    const quantity = decide(inCart)

    if (quantity > MAX_QUANTITY) {
      const message = t('One order takes at most {max} of an item.', { max: MAX_QUANTITY })
      throw fieldError('INVALID_INPUT', 'quantity', message)
    }
    if (quantity && !inCart && lines.length >= MAX_CART_LINES) {
      const message = t('{count, plural, other {A cart holds # different items. Check out, or remove one.}}', {
        count: MAX_CART_LINES,
      })
      throw new ShopError('CART_FULL', message)
    }
    // Lowering is always allowed: it is how a shopper fixes a line that has too little stock.
    if (quantity > inCart) await requireStock(trx, variantId, quantity, inCart)

    if (quantity) await writeLine(trx, shopperId, { variantId, quantity, capped: false })
    else await deleteLines(trx, shopperId, [variantId])
    if (quantity && !inCart) {
      await forgetLeftOut(trx, shopperId, 'cart', ({ path }) => path.endsWith(`?variant=${variantId}`))
    }
    if (!quantity && lines.length <= 1) await forgetLeftOut(trx, shopperId, 'cart')
    return readCart(trx, shopperId)
  })
}

export async function writeLine(
  trx: Database,
  shopperId: number,
  { variantId, quantity, capped }: NewCartLine & { capped: boolean },
): Promise<void> {
  const columns = { quantity, capped: capped ? 1 : 0 } as const
  await trx.insertInto('cart_lines').values({ shopper_id: shopperId, variant_id: variantId, ...columns })
    .onConflict(conflict => conflict.columns(['shopper_id', 'variant_id']).doUpdateSet(columns))
    .execute()
}

type IncomingLine = Pick<CartItem, 'variantId' | 'quantity' | 'capped' | 'slug' | 'title' | 'variantTitle'>

/** Adds as many lines as fit to a cart that has the items `present`. The rest are stored as left out. */
export async function writeLinesThatFit(
  trx: Database,
  shopperId: number,
  present: CartItem[],
  lines: IncomingLine[],
): Promise<void> {
  const inCart = new Set(present.map(item => item.variantId))
  const leftOut: IncomingLine[] = []
  for (const line of lines) {
    if (inCart.has(line.variantId) || inCart.size < MAX_CART_LINES) {
      inCart.add(line.variantId)
      await writeLine(trx, shopperId, line)
    }
    else {
      leftOut.push(line)
    }
  }
  await noteLeftOut(trx, shopperId, 'cart', leftOut.map(({ variantId, quantity, slug, title, variantTitle }) => ({
    name: `${quantity > 1 ? `${quantity} × ` : ''}${title}${variantTitle && ` (${variantTitle})`}`,
    path: productPath(slug, variantId),
  })))
}

export async function deleteLines(trx: Database, shopperId: number, variantIds: number[]): Promise<void> {
  await trx.deleteFrom('cart_lines').where('shopper_id', '=', shopperId).where('variant_id', 'in', variantIds).execute()
}

export function addLine(db: Database, shopperId: number, line: NewCartLine): Promise<Cart> {
  return changeLine(db, shopperId, line.variantId, inCart => inCart + line.quantity)
}

export function setQuantity(db: Database, shopperId: number, variantId: number, quantity: number): Promise<Cart> {
  return changeLine(db, shopperId, variantId, (inCart) => {
    if (quantity && !inCart) throw new ShopError('NOT_FOUND', t('That item is no longer in your cart.'))
    return quantity
  })
}
