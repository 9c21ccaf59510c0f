export const MAIL_KINDS = {
  confirmation: 'Order confirmation',
  paid: 'Payment receipt',
  reminder: 'Payment reminder',
  cancelled: 'Cancellation notice',
  shipped: 'Shipping notice',
  refunded: 'Refund notice',
  withdrawal: 'Receipt of withdrawal',
  new_order: 'New order, to you',
  attention: 'Payment problem, to you',
  withdrawal_notice: 'Withdrawal, to you',
  password_reset: 'Password reset',
}

export const RESENDABLE_MAILS = [
  'confirmation', 'paid', 'reminder', 'cancelled', 'shipped', 'refunded', 'withdrawal', 'new_order',
] as const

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
