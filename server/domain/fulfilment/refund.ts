import { problemOf, ShopError } from '#shared/errors'
import { formatMoney } from '#shared/money'
import type { Refund } from '#shared/schemas/refund'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { log } from '../../log'
import { moneyInMessage } from '../../message-locale'
import { newToken } from '../accounts/tokens'
import { isMade, type RefundRow, refundsOf } from '../orders/parts'
import { type OrderRow, requireOrder } from '../orders/read'
import { changeOrder, requireMove } from '../orders/states'
import { recordProblem } from '../orders/tell-merchant'
import { isOnline, type OnlineOrder, type Provider, providerOf } from '../payments/provider'
import type { Caller } from './caller'
import { choosesAll } from './plan-refund'
import { bookRefund, quoteRefund, recordRepayment } from './record-refund'

// Money goes back exactly once. An online refund is first written as unconfirmed, which reserves its units. Then the
// provider is called, outside any transaction, and then the refund is booked. If the answer is lost or the process
// dies, a retry or `retryRefunds` calls again with the same key. An order has at most one unconfirmed refund.

/** The request that began a refund has had its answer by then, unless it died. */
const RETRY_AFTER_MS = 20_000

/** The refund that a request has to see through. */
interface Claim {
  refund: RefundRow
  /** `twin` is another request's refund of the same things, and `other` is one of other things. */
  whose: 'new' | 'retried' | 'twin' | 'other'
}

function digestOf({ lines, shipping = false, amount, alreadyShipped = false, restock = false }: Refund): string {
  const units = lines?.filter(line => line.quantity).map(line => [line.variantId, line.quantity]).sort()
  return JSON.stringify({ units, shipping, amount, alreadyShipped, restock })
}

async function claimRefund(trx: Database, order: OrderRow, request: Refund, { actor, key }: Caller): Promise<Claim> {
  const refunds = await refundsOf(trx, order.number)
  const digest = digestOf(request)
  const withKey = refunds.find(refund => key && refund.idempotency_key === key)
  if (withKey && withKey.request !== digest) {
    throw new ShopError('KEY_REUSED', t('A refund was made already, as you first sent it. Reload to see the order.'))
  }
  if (withKey) return { refund: withKey, whose: 'retried' }

  const unconfirmed = refunds.find(refund => !isMade(refund))
  if (unconfirmed) {
    if (unconfirmed.request !== digest) return { refund: unconfirmed, whose: 'other' }
    if (key || unconfirmed.idempotency_key) return { refund: unconfirmed, whose: 'twin' }
    const takeovers = unconfirmed.takeovers + 1
    await trx.updateTable('refunds').set({ takeovers }).where('id', '=', unconfirmed.id).execute()
    return { refund: { ...unconfirmed, takeovers }, whose: 'retried' }
  }

  const { shares, amount, tax } = await quoteRefund(trx, order, request)
  const refund = await trx.insertInto('refunds').values({
    order_number: order.number,
    shares: JSON.stringify(shares),
    amount,
    tax,
    restock: request.restock ? 1 : 0,
    begun_at: Date.now(),
    actor,
    idempotency_key: key,
    request: digest,
    reference: newToken(),
  }).returningAll().executeTakeFirstOrThrow()
  return { refund, whose: 'new' }
}

function requireProvider(providers: Provider[], order: OnlineOrder): Provider {
  const provider = providerOf(providers, order.payment_method)
  if (provider) return provider
  const message = t('Turn {method} payments on again to refund this order, or record that it was repaid elsewhere.',
    { method: order.payment_method })
  throw new ShopError('PAYMENT_UNAVAILABLE', message)
}

async function sendMoney(providers: Provider[], order: OnlineOrder, { refund, whose }: Claim): Promise<void> {
  const provider = requireProvider(providers, order)
  if (refund.amount === order.total) return provider.refund(order)
  if (!provider.refundPart) {
    const message = t('{method} refunds only whole payments. '
      + 'Repay this part yourself, and record that it was repaid elsewhere.', { method: t(provider.offer.name) })
    throw new ShopError('REFUND_REFUSED', message)
  }
  const firstTriedAt = whose === 'new' ? undefined : refund.begun_at
  return provider.refundPart(order, { amount: refund.amount, key: refund.reference, firstTriedAt })
}

/** Deletes a refund that the provider has refused, which frees its units. */
function dropRefund(db: Database, { number, currency }: OrderRow, claim: Claim, reason: string): Promise<void> {
  return changeOrder(db, number, async (trx) => {
    const { numDeletedRows } = await trx.deleteFrom('refunds')
      .where('id', '=', claim.refund.id).where('made_at', 'is', null).executeTakeFirst()
    if (!numDeletedRows || claim.whose !== 'other') return
    // Whoever asked for it was told that the shop would keep trying.
    const detail = `${formatMoney(claim.refund.amount, currency, 'en')}. ${reason}`
    await recordProblem(trx, number, 'refund_refused', { detail })
  })
}

function notConfirmed(order: OrderRow, refund: RefundRow, error: unknown): ShopError {
  log.warn({ err: error, order: order.number }, 'A refund was not confirmed, and will be tried again')
  const message = t('The refund of {amount} is not confirmed yet. '
    + 'The shop keeps asking for it, and it is sent only once.',
  { amount: moneyInMessage(refund.amount, order.currency) })
  return new ShopError('PAYMENT_UNAVAILABLE', error instanceof ShopError ? `${message} ${error.message}` : message)
}

/** Sends an unconfirmed refund and books it. Returns its row as it was just before. */
async function confirm(db: Database, providers: Provider[], order: OnlineOrder, claim: Claim): Promise<RefundRow> {
  const failure = await sendMoney(providers, order, claim).then(() => null, (error: unknown) => ({ error }))
  if (failure && problemOf(failure.error).code === 'REFUND_REFUSED') {
    await dropRefund(db, order, claim, problemOf(failure.error).message)
    throw failure.error
  }
  return changeOrder(db, order.number, async (trx, locked) => {
    const refund = (await refundsOf(trx, order.number)).find(({ id }) => id === claim.refund.id)
    // Another request may have finished it meanwhile.
    if (refund && isMade(refund)) return refund
    if (failure || !refund) throw notConfirmed(order, claim.refund, failure?.error)
    await bookRefund(trx, locked, refund)
    return refund
  })
}

/** Refunds an order, or a part. An online payment goes back through its provider. The merchant repays any other. */
export async function refundOrder(
  db: Database,
  providers: Provider[],
  number: number,
  request: Refund,
  caller: Caller = {},
): Promise<OrderRow> {
  const order = await requireOrder(db, number)
  const refunds = await refundsOf(db, number)
  const isNew = refunds.every(refund => isMade(refund) && refund.idempotency_key !== caller.key)
  // This is the released way to record a repayment.
  if (isNew && order.status === 'refunded' && request.repaidElsewhere && choosesAll(request)) {
    return recordRepayment(db, number, caller.actor)
  }
  if (isNew && isOnline(order) && !request.repaidElsewhere) {
    requireMove(order, 'refunded')
    // If the provider is down, fail before anything is written, so that the merchant can simply try again.
    await requireProvider(providers, order).beforeRefund?.(order)
  }

  const claim = await changeOrder(db, number, async (trx, locked) => {
    const claim = await claimRefund(trx, locked, request, caller)
    const needsProvider = isOnline(locked) && claim.refund.amount > 0
      && (!request.repaidElsewhere || claim.whose === 'other')
    if (isMade(claim.refund)) return null
    if (needsProvider) return claim
    await bookRefund(trx, locked, claim.refund, request.repaidElsewhere)
    return null
  })
  if (!claim || !isOnline(order)) return requireOrder(db, number)

  const confirmed = await confirm(db, providers, order, claim)
  if (claim.whose === 'other') return refundOrder(db, providers, number, request, caller)
  if (claim.whose === 'twin' || confirmed.takeovers !== claim.refund.takeovers) {
    const message = t('The same refund was under way already, and has now been made once. Reload the order to see it.')
    throw new ShopError('WRONG_ORDER_STATE', message)
  }
  return requireOrder(db, number)
}

/** Finishes the refunds whose request died, or got no answer from the provider. */
export async function retryRefunds(db: Database, providers: Provider[], closing: AbortSignal): Promise<void> {
  const unconfirmed = db.selectFrom('refunds').selectAll()
    .where('made_at', 'is', null).where('begun_at', '<=', Date.now() - RETRY_AFTER_MS).orderBy('id')
  for (const { id, order_number } of await unconfirmed.execute()) {
    const order = await requireOrder(db, order_number)
    // Those before it can take minutes, in which the merchant may have repaid this one by hand.
    const refund = await unconfirmed.where('id', '=', id).executeTakeFirst()
    if (closing.aborted || !refund || !isOnline(order)) continue
    await confirm(db, providers, order, { refund, whose: 'other' }).catch((error: unknown) => {
      // It has been logged, and must not hold up the other refunds.
      if (!(error instanceof ShopError)) throw error
    })
  }
}
