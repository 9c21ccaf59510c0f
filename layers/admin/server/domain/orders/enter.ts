import { chooseLanguage, type Language } from '#server/catalogs'
import type { Database } from '#server/db/tables'
import { lockJob, lockRows, transact } from '#server/db/transactions'
import { type CartItem, loadItems } from '#server/domain/cart/items'
import { type ClaimedCode, priceItems } from '#server/domain/cart/price-cart'
import { type AgreedQuote, requireAgreement } from '#server/domain/checkout/agreed-quote'
import { hasSameDetails, keyReused } from '#server/domain/checkout/idempotency-key'
import { writeOrder } from '#server/domain/checkout/write-order'
import { linesOf, type OrderRow } from '#server/domain/orders/read'
import { moveOrder } from '#server/domain/orders/states'
import { readPaymentTerms } from '#server/domain/payments/offers'
import { currentLanguage, inLanguage, languageToKeep, t } from '#server/language'
import { fieldError } from '#shared/errors'
import { INVOICE } from '#shared/payment-offers'
import type { Units } from '#shared/types/order'
import type { EnteredOrder, OrderDraft } from '#layers/admin/shared/orders'

// An order that the merchant takes by telephone. It is priced and written as a buyer's own is, but has no cart.

async function requireItems(db: Database, lines: Units[]): Promise<CartItem[]> {
  const items = await loadItems(db, lines.filter(line => line.quantity))
  for (const [index, { variantId, quantity }] of lines.entries()) {
    const item = items.find(item => item.variantId === variantId)
    if (!quantity || item?.problem === null) continue
    const field = `lines.${index}.quantity`
    if (!item || item.problem === 'removed') throw fieldError('NOT_FOR_SALE', field, t('This is not for sale.'))
    throw fieldError('INSUFFICIENT_STOCK', field, item.sellable
      ? t('{count, plural, other {Only # left.}}', { count: item.sellable })
      : t('This is sold out.'))
  }
  if (!items.length) throw fieldError('INVALID_INPUT', 'lines', t('Add at least one item.'))
  return items
}

async function claimCode(db: Database, draft: OrderDraft, email: string | null): Promise<ClaimedCode | undefined> {
  if (!draft.code) return undefined
  const code = await db.selectFrom('discount_codes').selectAll().where('code', '=', draft.code).executeTakeFirst()
  if (!code) throw fieldError('CODE_REFUSED', 'code', t('The shop has no such code.'))
  return { code, userId: draft.customerId ?? null, email }
}

export async function quoteDraft(db: Database, draft: OrderDraft, email: string | null = null): Promise<AgreedQuote> {
  const items = await requireItems(db, draft.lines)
  const quote = await priceItems(db, items, await claimCode(db, draft, email), draft)
  if (quote.code?.refusal) throw fieldError('CODE_REFUSED', 'code', quote.code.refusal)
  return { items, quote }
}

async function requireCustomerExists(trx: Database, id: number | null | undefined): Promise<void> {
  if (!id || await trx.selectFrom('users').select('id').where('id', '=', id).executeTakeFirst()) return
  throw fieldError('INVALID_INPUT', 'customerId', t('This customer’s account no longer exists.'))
}

async function hasSameLines(trx: Database, order: OrderRow, lines: Units[]): Promise<boolean> {
  const textOf = (units: Units[]): string =>
    units.filter(line => line.quantity).map(line => `${line.variantId} ${line.quantity}`).join()
  return textOf(await linesOf(trx, order.number)) === textOf(lines)
}

/** The buyer's language for what the order keeps, with the merchant's own for the errors. */
function languageOfOrder(code: string | undefined): Language {
  const { shop, offered, words, t: inMerchantsWords, locale } = currentLanguage()
  if (code && !offered.includes(code)) {
    throw fieldError('INVALID_INPUT', 'language', t('Choose one of the shop’s languages.'))
  }
  return { ...chooseLanguage(shop, code), words, t: inMerchantsWords, locale }
}

function writeEnteredOrder(db: Database, input: EnteredOrder, key: string, actor: string): Promise<OrderRow> {
  const details = { ...input, saveAddress: false, paymentMethod: '' }
  return transact(db, async (trx) => {
    await lockJob(trx, 'enter order')
    const storedKey = `entered ${key}`
    const earlier = await trx.selectFrom('orders').selectAll()
      .where('shopper_id', 'is', null).where('idempotency_key', '=', storedKey).executeTakeFirst()
    const isRetry = earlier && hasSameDetails(earlier, details) && earlier.language === languageToKeep()
    if (isRetry && await hasSameLines(trx, earlier, input.lines)) return earlier
    if (earlier) throw keyReused(earlier, `/admin/orders/${earlier.number}`)

    await requireCustomerExists(trx, input.customerId)
    const claimed = await claimCode(trx, input, input.email)
    await lockRows(trx, 'discount_codes', claimed ? [claimed.code.id] : [])
    await lockRows(trx, 'products', (await loadItems(trx, input.lines)).map(item => item.productId))
    const agreed = await requireAgreement(trx, await quoteDraft(trx, input, input.email), details)

    const order = await writeOrder(trx, {
      ...agreed,
      details,
      terms: await readPaymentTerms(trx, []),
      method: agreed.quote.total ? INVOICE : 'none',
      key: storedKey,
      userId: input.customerId ?? null,
      shopperId: null,
      actor,
    })
    return input.paid && order.status !== 'paid' ? moveOrder(trx, order, 'paid', {}, { actor }) : order
  })
}

/** A retry with the same `key` returns the same order. The limits on paying by invoice are for buyers alone. */
export async function enterOrder(db: Database, input: EnteredOrder, key: string, actor: string): Promise<OrderRow> {
  return inLanguage(languageOfOrder(input.language), () => writeEnteredOrder(db, input, key, actor))
}
