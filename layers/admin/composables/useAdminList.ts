import { firstText, type RawQuery } from '#shared/listing-query'
import type { Page } from '#shared/types/catalog'
import type { ListFilter } from '#layers/admin/shared/versioned'

/** The API calls of a list. A store writes them out, so that each one is checked against its route. */
export interface ListRequests<Row, Item, Input> {
  list: (search: string, signal: AbortSignal) => Promise<Page<Row>>
  /** The id is already encoded for a URL. */
  find: (id: string, signal: AbortSignal) => Promise<Item>
  create: (input: Input) => Promise<Item>
  update: (id: number, input: Input) => Promise<Item>
  remove: (id: number) => Promise<unknown>
}

export interface ListStore<Row, Item, Input> {
  page: Ref<Page<Row> | null>
  filter: Ref<ListFilter>
  /** The URL of the list's screen, with the search and page that it last showed. */
  listPath: ComputedRef<string>
  /** The item that is open for editing. */
  current: Ref<Item | null>
  load: (query: RawQuery) => Promise<void>
  /** Loads an item into `current`. The id `new` sets it to null. */
  open: (id: unknown) => Promise<void>
  create: (input: Input) => Promise<Item>
  update: (id: number, input: Input) => Promise<Item>
  remove: (id: number) => Promise<void>
  /** @deprecated It posts to any route below the item, unchecked. Give the store an action, such as `ship`. */
  act: (id: number, action: string, input?: object) => Promise<Item>
}

interface AdminList<Row, Item, Input> {
  /** What the store returns from its setup function. */
  list: ListStore<Row, Item, Input>
  /** For the store's own actions: waits for a request that changes an item, and shows the result. */
  applyChange: (id: number, request: Promise<Item>) => Promise<Item>
}

/** The state and actions that all list stores share. `name` is the screen's path below `/admin`. */
export function useAdminList<Row, Item = Row, Input extends object = never>(
  name: string,
  checkedRequests: Partial<ListRequests<Row, Item, Input>>,
): AdminList<Row, Item, Input> {
  const product = useProductStore()
  const requests = { ...useUncheckedRequests<Row, Item, Input>(name), ...checkedRequests }

  const page: Ref<Page<Row> | null> = ref(null)
  const filter = ref<ListFilter>(useInitialRecord(`admin-${name}`, 'filter'))
  const current: Ref<Item | null> = ref(null)

  const listPath = computed(() => `/admin/${name}?${new URLSearchParams(filter.value).toString()}`.replace(/\?$/, ''))

  const listLoader = useLoader<[Page<Row>, ListFilter]>(reply => [page.value, filter.value] = reply)
  const itemLoader = useLoader<Item | null>(item => current.value = item)
  let lastOpened: string | undefined

  function load(query: RawQuery): Promise<void> {
    const wanted = Object.fromEntries(Object.entries(query).map(([key, value]) => [key, firstText(value)]))
    const search = new URLSearchParams(wanted).toString()
    return listLoader.load(async signal => [await requests.list(search, signal), wanted])
  }

  function open(id: unknown): Promise<void> {
    lastOpened = String(id)
    return itemLoader.load(async signal => id === 'new' ? null : requests.find(encodeURIComponent(String(id)), signal))
  }

  async function applyChange(id: number | 'new', request: Promise<Item>): Promise<Item> {
    const item = await request
    // Empty the storefront's cache, so that the merchant sees the change there.
    product.$reset()
    // The merchant may have opened another item meanwhile.
    if (lastOpened !== undefined && lastOpened !== String(id)) return item
    itemLoader.set(item)
    // What was open as `new` has an id now.
    if (id === 'new') lastOpened = undefined
    return item
  }

  async function remove(id: number): Promise<void> {
    await requests.remove(id)
    product.$reset()
  }

  const list: ListStore<Row, Item, Input> = {
    page,
    filter,
    listPath,
    current,
    load,
    open,
    create: input => applyChange('new', requests.create(input)),
    update: (id, input) => applyChange(id, requests.update(id, input)),
    remove,
    act: (id, action, input) => applyChange(id, requests.act(id, action, input)),
  }
  return { list, applyChange }
}
