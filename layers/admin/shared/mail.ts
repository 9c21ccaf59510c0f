import { msg } from '#shared/messages'

export const MAIL_KINDS = {
  confirmation: msg('Order confirmation'),
  paid: msg('Payment receipt'),
  reminder: msg('Payment reminder'),
  cancelled: msg('Cancellation notice'),
  shipped: msg('Shipping notice'),
  refunded: msg('Refund notice'),
  withdrawal: msg('Receipt of withdrawal'),
  new_order: msg('New order, to you'),
  attention: msg('Payment problem, to you'),
  withdrawal_notice: msg('Withdrawal, to you'),
  password_reset: msg('Password reset'),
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
