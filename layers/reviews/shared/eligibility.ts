import type { Order } from '#shared/types/order'

/** A refund does not take away the say of someone who had the parcel. */
export function isReviewable({ status, history }: Pick<Order, 'status' | 'history'>): boolean {
  return status === 'paid' || history.some(event => event.kind === 'shipped' || event.kind === 'shipped_part')
}
