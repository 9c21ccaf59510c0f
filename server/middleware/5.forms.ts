import type { H3Event } from 'h3'
import { type Problem, ShopError } from '#shared/errors'
import { type RejectedForm, withoutPasswords } from '#shared/forms'
import { MAX_BODY_BYTES } from '#shared/limits'
import { localPath } from '#shared/paths'
import { isFormPost, readBytes } from '../utils/body'
import { replyWithError } from '../utils/errors'

// Without JavaScript a form posts to its own page, naming the API route that it stands for. This makes that call,
// and then redirects, or lets the page render again with the refusal and what was typed.

const ROUTE = /^(POST|PUT|PATCH|DELETE) (\/api(?:\/[\w%~!*'()-][\w%~!*'().-]*)+)$/

async function submit(event: H3Event): Promise<void> {
  const body = (await readBytes(event, MAX_BODY_BYTES)).toString()
  const values = Object.fromEntries(new URLSearchParams(body))
  const [route, method, path] = ROUTE.exec(values._route ?? '') ?? []
  if (!route || !path) throw new ShopError('MALFORMED_BODY', 'This form does not say what it is for.')

  const key = values._key && /^[\w-]{1,100}$/.test(values._key) ? { 'idempotency-key': values._key } : undefined
  const response = await event.fetch(path, { method, body, headers: key })
  for (const cookie of response.headers.getSetCookie()) appendResponseHeader(event, 'set-cookie', cookie)

  const reply = await response.json() as { data: Problem, redirectUrl?: string }
  if (response.ok) return sendRedirect(event, reply.redirectUrl ?? localPath(values._next, localPath(event.path, '/')), 303)

  setResponseStatus(event, response.status)
  event.context.rejectedForm = { route, values: withoutPasswords(values), problem: reply.data } satisfies RejectedForm
}

export default defineEventHandler((event) => {
  if (event.method !== 'POST' || event.path.startsWith('/api/') || !isFormPost(event)) return
  return submit(event).catch((error: unknown) => replyWithError(event, error))
})
