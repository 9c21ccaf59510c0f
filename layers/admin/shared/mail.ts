export const MAIL_KINDS = {
  confirmation: 'Order confirmation',
  shipped: 'Shipping notice',
  refunded: 'Refund notice',
  password_reset: 'Password reset',
}

/** A mail that has failed at least once, and has not been sent since. */
export interface UnsentMail {
  id: number
  kind: keyof typeof MAIL_KINDS
  to: string
  orderNumber: number | null
  queuedAt: string
  reason: string
  /** When the shop tries again by itself. Null once it has given up. */
  retryAt: string | null
}
