import { DroppedRequest, type Problem, ShopError } from '#shared/errors'
import type { FormRoute } from '#shared/forms'
import { SIGNED_IN_HEADER } from '#shared/headers'

declare module '#app' {
  interface RuntimeNuxtHooks {
    /** The API no longer knows the customer whom this page shows. */
    'session:ended': () => void
  }
}

interface RequestOptions {
  method?: string
  body?: object
  headers?: Record<string, string>
  signal?: AbortSignal
}

/** The stores' one way to the server. Both calls reject with a ShopError. */
export interface Api {
  get: <Reply>(path: `/api/${string}`, options?: Pick<RequestOptions, 'signal'>) => Promise<Reply>
  send: <Reply>(route: FormRoute, body?: object, headers?: Record<string, string>) => Promise<Reply>
}

function toShopError(error: unknown): ShopError {
  const problem = (error as { data?: { data?: Problem } }).data?.data
  if (problem?.code) return new ShopError(problem.code, problem.message, problem)
  return new ShopError('UNAVAILABLE', 'We could not reach the shop. Check your connection and try again.')
}

export function useApi(): Api {
  const app = useNuxtApp()
  const resets = useResetCount()
  const signedInId = import.meta.client ? useSignedInId() : undefined
  // During SSR this carries the visitor's cookie, and can be had only while their request is the current one.
  const fetch = useRequestFetch() as (path: string, options: RequestOptions & { retry: false }) => Promise<unknown>
  // The same for reads, at a fraction of the cost: see server/plugins/read-api.ts.
  const read = useRequestEvent()?.context.readApi as ((path: string) => Promise<unknown>) | undefined

  function call(path: string, options: RequestOptions, userId: number | undefined): Promise<unknown> {
    if (read && !options.method) return read(path)
    const headers = userId ? { ...options.headers, [SIGNED_IN_HEADER]: String(userId) } : options.headers
    return fetch(path, { ...options, headers, retry: false })
  }

  async function request<Reply>(path: string, options: RequestOptions = {}): Promise<Reply> {
    const [resetsBefore, userId] = [resets(), signedInId?.value]
    const [outcome] = await Promise.allSettled([call(path, options, userId)])
    if (resets() !== resetsBefore) throw new DroppedRequest()
    if (outcome.status === 'fulfilled') return outcome.value as Reply

    const error = toShopError(outcome.reason)
    if (error.problem.code !== 'NOT_SIGNED_IN' || !userId) throw error
    await app.callHook('session:ended')
    throw new DroppedRequest('NOT_SIGNED_IN')
  }

  return {
    get: request,
    send(route, body, headers) {
      const [method, path = ''] = route.split(' ')
      return request(path, { method, body, headers })
    },
  }
}
