import { ERROR_STATUS, type ErrorCode, type Problem, ShopError } from './errors'
import { inEnglish, type Translate } from './messages'

function codeOfStatus(status: number): ErrorCode {
  if (status === 404) return 'NOT_FOUND'
  // Not NOT_SIGNED_IN, which means that the shop's own session has ended.
  if (status === 401 || status === 403) return 'FORBIDDEN'
  if (status < 500) return 'INVALID_INPUT'
  return status === 500 ? 'INTERNAL' : 'UNAVAILABLE'
}

/** What a route's or middleware's `createError()` becomes in a store. It keeps its own status, message and data. */
export class HttpError extends ShopError {
  constructor(readonly statusCode: number, message: string, readonly data?: unknown) {
    super(codeOfStatus(statusCode), message)
  }

  override get status(): number {
    return this.statusCode
  }
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === 'object' && value ? Reflect.get(value, name) : undefined
}

function isProblem(data: unknown): data is Problem {
  return Object.hasOwn(ERROR_STATUS, String(fieldOf(data, 'code')))
}

/** The error that the body of a failed reply describes. There is no body if the server was not reached. */
export function toShopError(body: unknown, t: Translate = inEnglish): ShopError {
  const [data, status, message] = ['data', 'statusCode', 'message'].map(name => fieldOf(body, name))
  if (isProblem(data)) return new ShopError(data.code, data.message, data)
  if (typeof status === 'number') return new HttpError(status, String(message || t('The shop refused this.')), data)
  return new ShopError('UNAVAILABLE', t('We could not reach the shop. Check your connection and try again.'))
}
