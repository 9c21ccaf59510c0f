import { inEnglish, msg, type Translate } from './messages'
import type { Quote } from './types/quote'

/** Every error that the API can give, with its HTTP status. The codes are stable. */
export const ERROR_STATUS = {
  MALFORMED_BODY: 400,
  BAD_SIGNATURE: 400,
  NOT_SIGNED_IN: 401,
  WRONG_CREDENTIALS: 401,
  FORBIDDEN: 403,
  CROSS_SITE: 403,
  NOT_FOUND: 404,
  EMAIL_TAKEN: 409,
  INSUFFICIENT_STOCK: 409,
  NOT_FOR_SALE: 409,
  NAME_TAKEN: 409,
  STALE: 409,
  CART_EMPTY: 409,
  CART_FULL: 409,
  WISHLIST_FULL: 409,
  TOTAL_CHANGED: 409,
  ADDRESS_BOOK_FULL: 409,
  LAST_ADMIN: 409,
  WRONG_ORDER_STATE: 409,
  REFUND_REFUSED: 409,
  LINK_EXPIRED: 410,
  BODY_TOO_LARGE: 413,
  INVALID_INPUT: 422,
  BAD_IMAGE: 422,
  CODE_REFUSED: 422,
  NO_SHIPPING: 422,
  PAYMENT_REFUSED: 422,
  KEY_REUSED: 422,
  TOO_MANY_ATTEMPTS: 429,
  INTERNAL: 500,
  PAYMENT_UNAVAILABLE: 502,
  MAIL_NOT_SENT: 502,
  UNAVAILABLE: 503,
} as const

export type ErrorCode = keyof typeof ERROR_STATUS

/** Messages by field. A nested field is named by its path, such as `address.city`. */
export type FieldErrors = Record<string, string>

/** What an error reply holds under `data`. */
export interface Problem {
  code: ErrorCode
  message: string
  fields?: FieldErrors
  /** With INSUFFICIENT_STOCK: which variant ran short, and how many can be had. */
  variantId?: number
  available?: number
  /** With TOTAL_CHANGED: the new total that the buyer must agree to, and its quote. */
  total?: number
  quote?: Quote
  /** With KEY_REUSED: the order that was placed with this idempotency key, and its page. */
  order?: { number: number, path: string }
  /** With STALE: the current stock by variant id, for those that changed since they were read. */
  counts?: Record<string, number | null>
  /** With TOO_MANY_ATTEMPTS: seconds to wait. */
  retryAfter?: number
}

/** An expected error, with a message that the user can act on. The domain throws it, and so does the API client. */
export class ShopError extends Error {
  readonly problem: Problem

  constructor(code: ErrorCode, message: string, facts: Omit<Problem, 'code' | 'message'> = {}) {
    super(message)
    this.problem = { code, message, ...facts }
  }

  get status(): number {
    return ERROR_STATUS[this.problem.code]
  }
}

/** Thrown for a request whose visitor signed out before it ended. A store that catches it must not keep its result. */
export class DroppedRequest extends ShopError {
  constructor(code: 'NOT_SIGNED_IN' | 'UNAVAILABLE' = 'UNAVAILABLE') {
    super(code, msg('You were signed out before this was confirmed.'))
  }
}

export function ignoreDropped(error: unknown): void {
  if (!(error instanceof DroppedRequest)) throw error
}

/** An error that a form shows beside one field. */
export function fieldError(code: ErrorCode, field: string, message: string): ShopError {
  return new ShopError(code, message, { fields: { [field]: message } })
}

/** A ShopError is translated where it is thrown, except for a DroppedRequest. */
export function problemOf(error: unknown, t: Translate = inEnglish): Problem {
  if (error instanceof DroppedRequest) return { ...error.problem, message: t(error.message) }
  if (error instanceof ShopError) return error.problem
  return { code: 'INTERNAL', message: t('Something went wrong on our side. Please try again.') }
}
