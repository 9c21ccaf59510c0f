import type { Problem } from '#shared/errors'
import { redactText } from '../shared/redact'
import type { ApiCall } from '../shared/types'
import { append, noteChange, type Recording } from './recording'

const SLOW_MS = 2000
/** Long enough to see an optimistic update before it is rolled back. */
const FAILING_MS = 800

function wait(ms: number, signal: AbortSignal | null | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted()
    setTimeout(resolve, ms)
    signal?.addEventListener('abort', () => reject(signal.reason))
  })
}

function failure(): Response {
  const data: Problem = { code: 'UNAVAILABLE', message: 'The inspector’s “Failing API” switch is on.' }
  return Response.json({ statusCode: 503, message: data.message, data }, { status: 503 })
}

/** Wraps `fetch`, which `useApi`, `useFetch` and `$fetch` all end in. The switches affect only this tab. */
export function recordApiCalls(recording: Recording): void {
  const realFetch = window.fetch.bind(window)

  window.fetch = async (input, init) => {
    const request = input instanceof Request ? input : undefined
    const url = new URL(request?.url ?? String(input), location.href)
    const isShopApi = url.origin === location.origin && url.pathname.startsWith('/api/')
    if (!isShopApi || url.pathname === '/api/inspector') return realFetch(input, init)

    const { slow, failing } = recording.faults
    const signal = init?.signal ?? request?.signal
    const call: ApiCall = {
      method: (init?.method ?? request?.method ?? 'GET').toUpperCase(),
      path: redactText(url.pathname + url.search),
      outcome: null,
      faults: [...slow ? ['slowed'] : [], ...failing ? ['not sent'] : []],
    }
    const startedAt = performance.now()
    let status: NonNullable<ApiCall['outcome']>['status'] = 'no reply'
    append(recording.calls, call)
    noteChange(recording)
    try {
      if (slow || failing) await wait(slow ? SLOW_MS : FAILING_MS, signal)
      const reply = failing ? failure() : await realFetch(input, init)
      status = reply.status
      return reply
    }
    finally {
      call.outcome = { status: signal?.aborted ? 'aborted' : status, ms: Math.round(performance.now() - startedAt) }
      noteChange(recording)
    }
  }
}
