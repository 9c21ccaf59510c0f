import type { H3Event } from 'h3'
import { ShopError } from '#shared/errors'
import { type RejectedForm, withoutPasswords } from '#shared/forms'
import { MAX_BODY_BYTES } from '#shared/limits'
import { localPath } from '#shared/paths'
import { toShopError } from '#shared/reply-errors'
import { t } from '../language'
import { isFormPost, readBytes } from '../utils/body'

// Without JavaScript a form posts to its own page, naming the API route that it stands for. This makes that call,
// and then redirects, or lets the page render again with the refusal and what was typed.

declare module 'h3' {
  interface H3EventContext {
    rejectedForm?: RejectedForm
  }
}

const ROUTE = /^(POST|PUT|PATCH|DELETE) (\/api(?:\/[\w%~!*'()-][\w%~!*'().-]*)+)$/

async function submit(event: H3Event): Promise<void> {
  const body = (await readBytes(event, MAX_BODY_BYTES)).toString()
  const values = Object.fromEntries(new URLSearchParams(body))
  const [route, method, path] = ROUTE.exec(values._route ?? '') ?? []
  if (!route || !path) throw new ShopError('MALFORMED_BODY', t('This form does not say what it is for.'))

  const key = values._key && /^[\w-]{1,100}$/.test(values._key) ? { 'idempotency-key': values._key } : undefined
  const response = await event.fetch(path, { method, body, headers: key })
  for (const cookie of response.headers.getSetCookie()) appendResponseHeader(event, 'set-cookie', cookie)

  // A route may answer with no body at all.
  const reply: unknown = await response.json().catch(() => null)
  if (response.ok) {
    const redirectUrl = reply instanceof Object && 'redirectUrl' in reply ? reply.redirectUrl : undefined
    const next = typeof redirectUrl === 'string' ? redirectUrl : localPath(values._next, localPath(event.path, '/'))
    return sendRedirect(event, next, 303)
  }

  setResponseStatus(event, response.status)
  event.context.rejectedForm = { route, values: withoutPasswords(values), problem: toShopError(reply, t).problem }
}

export default defineEventHandler((event) => {
  if (event.method !== 'POST' || event.path.startsWith('/api/') || !isFormPost(event)) return
  return submit(event)
})
