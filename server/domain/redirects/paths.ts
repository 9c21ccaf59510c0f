/** A run that is not UTF-8 stays as it is written. */
function decodeRun(run: string): string {
  try {
    // These keep their escapes, since they would change the address's meaning, or are no text. So a key is its own key.
    return decodeURIComponent(run).replace(/[%?#\p{Cc}]/gu, encodeURIComponent)
  }
  catch {
    return run
  }
}

/** Unlike `decodeURIComponent`, this never throws. */
export function decodePath(path: string): string {
  return path.replace(/(?:%[\da-f]{2})+/gi, decodeRun)
}

/** Splits `/a?b=1#c` into `/a`, `b=1` and `#c`. */
export function splitAddress(address: string): { path: string, query: string, fragment: string } {
  const [, path = '', query = '', fragment = ''] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(address) ?? []
  return { path, query, fragment }
}

/**
 * The key by which a redirect is stored and found: decoded, in lower case, without a slash at the end or a fragment.
 * The query stays, since an old shop may have addresses such as `/index.php?id=3`.
 */
export function normalizePath(address: string): string {
  const { path, query } = splitAddress(address)
  let end = path.length
  while (path[end - 1] === '/') end--
  return decodePath((path.slice(0, end) || '/') + (query && `?${query}`)).toLowerCase().normalize('NFC')
}
