import { ShopError } from '#shared/errors'
import { msg } from '#shared/messages'
import type { TestPayment } from '#shared/schemas/checkout'
import type { Database } from '../../../db/tables'
import { localHref, t } from '../../../language'
import type { Settings } from '../../../settings'
import { orderPath, type OrderRow } from '../../orders/read'
import { receiveNotice } from '../../payments/notices'
import { isOnline, type Notice, type Provider } from '../../payments/provider'

const ID = 'test'

function pageOf(order: OrderRow): string {
  return localHref(`${orderPath(order)}/test-payment`)
}

/** The demo's payment provider. Its payment page is a page of the shop, and no money moves. */
const testPayment: Provider = {
  offer: {
    id: ID,
    name: msg('Test payment'),
    description: msg('Approve or decline a pretend payment. No money moves.'),
  },
  open: order => Promise.resolve({ reference: order.payment_key, url: pageOf(order) }),
  check: order => Promise.resolve({ key: order.payment_key, outcome: 'open' }),
  close: order => Promise.resolve({ key: order.payment_key, outcome: 'expired' }),
  refund: () => Promise.resolve(),
  refundPart: () => Promise.resolve(),
}

export function createTestPayment(settings: Settings): Provider | null {
  return settings.demo ? testPayment : null
}

/** Sends the notice that a real provider would, and returns the URL to go to next. */
export async function answerTestPayment(db: Database, order: OrderRow, answer: TestPayment['answer']): Promise<string> {
  if (order.payment_method !== ID || !isOnline(order)) {
    throw new ShopError('NOT_FOUND', t('This order has no test payment.'))
  }
  const { payment_key: key, total: amount, currency } = order
  const approved = answer === 'approve'
  const notice: Notice = approved ? { key, outcome: 'paid', amount, currency } : { key, outcome: 'declined' }
  await receiveNotice(db, testPayment, notice)
  return approved ? localHref(`${orderPath(order)}?from=payment`) : pageOf(order)
}
