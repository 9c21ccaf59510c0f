import type { RouteLocationGeneric } from 'vue-router'

/** What the product store keeps a page's product under. An administrator's preview of a draft is apart. */
export function productKey({ params, query }: Pick<RouteLocationGeneric, 'params' | 'query'>): string {
  return String(params.slug) + ('preview' in query ? '?preview' : '')
}
