/** The page cache watches who reads a request: see server/utils/page-cache.ts. */
export interface RequestWatch {
  paused: boolean
}

interface WatchedEvent {
  context: { requestWatch?: RequestWatch }
}

/**
 * Reads the request without keeping the page out of the cache. Use it only for what is in the cache's key, or what
 * cannot change the page. `read` must not be async.
 */
export function readUnwatched<Result>(event: WatchedEvent | undefined, read: () => Result): Result {
  const watch = event?.context.requestWatch
  if (!watch || watch.paused) return read()
  watch.paused = true
  try {
    return read()
  }
  finally {
    watch.paused = false
  }
}
