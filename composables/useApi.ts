import { DroppedRequest } from '#shared/errors'
import type { FormRoute } from '#shared/forms'
import { SIGNED_IN_HEADER } from '#shared/headers'
import { prefixOf } from '#shared/languages'
import { toShopError } from '#shared/reply-errors'
import { readUnwatched } from '#shared/request-watch'

declare module '#app' {
  interface RuntimeNuxtHooks {
    /** The API no longer knows the customer whom this page shows. */
    'session:ended': () => void
  }
}

type ApiPath = `/api/${string}`
type RequestHeaders = Record<string, string>

interface RequestOptions {
  method?: string
  body?: object
  headers?: RequestHeaders
  signal?: AbortSignal
}

type GetOptions = Pick<RequestOptions, 'signal'>

type SendArguments<Body> = unknown extends Body
  ? [body?: object, headers?: RequestHeaders]
  : [body: Body, headers?: RequestHeaders]

/** How stores call the server. The types come from the route's file. Both calls reject with a ShopError. */
export interface Api {
  get: {
    <Path extends string>(path: IfApiRoute<`GET ${Path}`, Path>, options?: GetOptions): Promise<ApiReply<`GET ${Path}`>>
    /** @deprecated `api.get<Reply>()` checks nothing. Leave the type out. */
    <Reply, Path extends string = ApiPath>(
      path: ApiPath extends Path ? Path : never,
      options?: GetOptions,
    ): Promise<Reply>
  }
  send: {
    <Route extends string>(
      route: IfApiRoute<Route, Route>,
      ...rest: SendArguments<ApiBody<NoInfer<Route>>>
    ): Promise<ApiReply<Route>>
    /** @deprecated `api.send<Reply>()` checks nothing. Leave the type out. */
    <Reply, Route extends string = FormRoute>(
      route: FormRoute extends Route ? Route : never,
      ...rest: SendArguments<unknown>
    ): Promise<Reply>
  }
}

type Fetch = <Reply>(path: string, options: RequestOptions & { query?: object, retry: false }) => Promise<Reply>

/**
 * `useRequestFetch()` with what it lacks: it checks paths and bodies by type, gives one kind of error, drops a reply
 * that arrives after sign-out, and notices that the session has ended.
 */
export function useApi(): Api {
  const app = useNuxtApp()
  const event = useRequestEvent()
  const resetCount = useResetCount()
  const t = useTranslate()
  const language = useLanguage()
  const signedInId = import.meta.client ? useSignedInId() : undefined
  // During SSR this sends the visitor's cookie along. It must be taken now, while their request is the current one.
  const fetch = useRequestFetch() as Fetch
  // On the server, a call has its page's language already.
  const query = import.meta.client && prefixOf(language) ? { lang: language.code } : undefined

  async function request<Reply>(path: string, options: RequestOptions = {}): Promise<Reply> {
    const [resetsBefore, userId] = [resetCount(), signedInId?.value]
    const headers = userId ? { ...options.headers, [SIGNED_IN_HEADER]: String(userId) } : options.headers
    // Passing the headers on is safe for the page cache, which also watches the route that gets them.
    const reply = readUnwatched(event, () => fetch<Reply>(path, { ...options, query, headers, retry: false }))
    const [outcome] = await Promise.allSettled([reply])
    if (resetCount() !== resetsBefore) throw new DroppedRequest()
    if (outcome.status === 'fulfilled') return outcome.value

    const failure: unknown = outcome.reason
    const error = toShopError(failure instanceof Object && 'data' in failure ? failure.data : undefined, t)
    if (error.problem.code !== 'NOT_SIGNED_IN' || !userId) throw error
    await app.callHook('session:ended')
    throw new DroppedRequest('NOT_SIGNED_IN')
  }

  function send<Reply>(route: string, body?: object, headers?: RequestHeaders): Promise<Reply> {
    const [method, path = ''] = route.split(' ')
    return request(path, { method, body, headers })
  }

  return { get: request, send }
}
