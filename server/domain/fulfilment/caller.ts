/** Who asks for a shipment or a refund. */
export interface Caller {
  /** The administrator's name. */
  actor?: string
  /** The request's Idempotency-Key. */
  key?: string
}
