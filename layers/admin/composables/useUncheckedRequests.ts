import type { Page } from '#shared/types/catalog'

interface UncheckedRequests<Row, Item, Input> extends ListRequests<Row, Item, Input> {
  act: (id: number, action: string, input?: object) => Promise<Item>
}

/**
 * Calls to the usual routes below `/api/admin/NAME`, which the type checker cannot check. They are for forks: for a
 * store from `defineListStore`, and for a route that a fork adds to one of our lists. The shop's screens use none.
 */
export function useUncheckedRequests<Row, Item, Input extends object>(
  name: string,
): UncheckedRequests<Row, Item, Input> {
  const api = useApi()
  const path = `/api/admin/${name}` as const

  return {
    list: (search, signal) => api.get<Page<Row>>(`${path}?${search}`, { signal }),
    find: (id, signal) => api.get<Item>(`${path}/${id}`, { signal }),
    create: input => api.send<Item>(`POST ${path}`, input),
    update: (id, input) => api.send<Item>(`PUT ${path}/${id}`, input),
    remove: id => api.send<unknown>(`DELETE ${path}/${id}`),
    act: (id, action, input) => api.send<Item>(`POST ${path}/${id}/${action}`, input),
  }
}
