import type { SetupStoreDefinition } from 'pinia'

/** @deprecated Its types are not checked against the routes. Use `useAdminList`, as stores/discounts.ts does. */
export function defineListStore<Row, Item = Row, Input extends object = never>(
  name: string,
): SetupStoreDefinition<string, ListStore<Row, Item, Input>> {
  return defineStore(`admin-${name}`, () => useAdminList<Row, Item, Input>(name, {}).list, { blank: blankList })
}
