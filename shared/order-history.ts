import type { OrderEvent } from './types/order'

/** Whether the last word on a refund is that the money did not reach the buyer. */
export function hasFailedRefund(history: Pick<OrderEvent, 'kind'>[]): boolean {
  return history.findLast(({ kind }) => ['refunded', 'refund_failed', 'repaid_elsewhere'].includes(kind))?.kind === 'refund_failed'
}
