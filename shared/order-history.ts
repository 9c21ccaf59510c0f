import type { OrderEvent } from './types/order'

/** Whether the latest refund event says that the money did not reach the buyer. */
export function hasFailedRefund(history: Pick<OrderEvent, 'kind'>[]): boolean {
  const latest = history.findLast(({ kind }) => ['refunded', 'refund_failed', 'repaid_elsewhere'].includes(kind))
  return latest?.kind === 'refund_failed'
}
