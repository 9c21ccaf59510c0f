export function productPath(slug: string, variantId?: number): string {
  return `/products/${encodeURIComponent(slug)}${variantId ? `?variant=${variantId}` : ''}`
}

export function categoryPath(slug: string): string {
  return `/categories/${encodeURIComponent(slug)}`
}

export function searchPath(text: string): string {
  return `/search?q=${encodeURIComponent(text)}`
}

export function signInPath(returnTo: string): string {
  return `/login?next=${encodeURIComponent(returnTo)}`
}

/** Returns the path if it stays on this site, or else the fallback. This prevents open redirects. */
export function localPath(path: unknown, fallback: string): string {
  const origin = 'http://shop.invalid'
  if (typeof path !== 'string' || !path.startsWith('/')) return fallback
  try {
    const url = new URL(path, origin)
    return url.origin === origin && !url.pathname.startsWith('//') ? url.pathname + url.search + url.hash : fallback
  }
  catch {
    return fallback
  }
}

/** Where a buyer is sent after cancelling a payment. */
export const CART_RETURNED = '/cart?payment=cancelled'

/** Whether a customer who is signed out has to leave this page. */
export function isPersonalPage(path: string): boolean {
  return /^\/(account|admin|checkout|orders)\b/.test(path)
}
