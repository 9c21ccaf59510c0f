import type { SetupStoreDefinition } from 'pinia'
import type { ComputedRef, ShallowRef } from 'vue'
import type { FormRoute } from '#shared/forms'
import { firstText, type RawQuery } from '#shared/listing-query'
import type { Page } from '#shared/types/catalog'
import type { ListFilter } from '#layers/admin/shared/versioned'

export interface ListStore<Row, Item, Input> {
  page: ShallowRef<Page<Row> | null>
  filter: ShallowRef<ListFilter>
  /** The list's screen, with the search and page that it last showed. */
  listPath: ComputedRef<string>
  /** The one that is open for editing. */
  current: ShallowRef<Item | null>
  load: (query: RawQuery) => Promise<void>
  /** `new` opens none. */
  open: (id: unknown) => Promise<void>
  create: (input: Input) => Promise<Item>
  update: (id: number, input: Input) => Promise<Item>
  /** Posts to a route below the item, such as `ship`, which answers with the item. */
  act: (id: number, action: string, input?: object) => Promise<Item>
  remove: (id: number) => Promise<void>
}

/** A typed store for the routes under `/api/admin/NAME`. Like any other store it is made afresh for each Pinia. */
export function defineListStore<Row, Item = Row, Input extends object = never>(
  name: string,
): SetupStoreDefinition<string, ListStore<Row, Item, Input>> {
  const path = `/api/admin/${name}` as const

  return defineStore(`admin-${name}`, (): ListStore<Row, Item, Input> => {
    const api = useApi()
    const product = useProductStore()

    const page = shallowRef<Page<Row> | null>(null)
    const filter = shallowRef<ListFilter>({})
    const current = shallowRef<Item | null>(null)

    const listPath = computed(() => `/admin/${name}?${new URLSearchParams(filter.value).toString()}`.replace(/\?$/, ''))

    const listLoader = useLoader<[Page<Row>, ListFilter]>(reply => [page.value, filter.value] = reply)
    const itemLoader = useLoader<Item | null>(item => current.value = item)
    let lastOpened: string | undefined

    function load(query: RawQuery): Promise<void> {
      const wanted = Object.fromEntries(Object.entries(query).map(([key, value]) => [key, firstText(value)]))
      return listLoader.load(async signal => [await api.get(`${path}?${new URLSearchParams(wanted).toString()}`, { signal }), wanted])
    }

    function open(id: unknown): Promise<void> {
      lastOpened = String(id)
      return itemLoader.load(async signal => id === 'new' ? null : api.get<Item>(`${path}/${encodeURIComponent(String(id))}`, { signal }))
    }

    async function write(id: number | 'new', route: FormRoute, input?: object): Promise<Item> {
      const item = await api.send<Item>(route, input)
      // The merchant will look at the shop next, and should not be shown its cached past.
      product.$reset()
      // They may have opened another meanwhile.
      if (lastOpened !== undefined && lastOpened !== String(id)) return item
      itemLoader.set(item)
      // What was open as `new` has an id now.
      if (id === 'new') lastOpened = undefined
      return item
    }

    return {
      page,
      filter,
      listPath,
      current,
      load,
      open,
      create: input => write('new', `POST ${path}`, input),
      update: (id, input) => write(id, `PUT ${path}/${id}`, input),
      act: (id, action, input) => write(id, `POST ${path}/${id}/${action}`, input),
      async remove(id) {
        await api.send(`DELETE ${path}/${id}`)
        product.$reset()
      },
    }
  }, {
    blank: () => ({ page: null, filter: {}, current: null }),
  })
}
