import type { Link } from '#shared/schemas/look'
import type { SettingsGroup, SettingsOf } from '#layers/admin/shared/settings'

/** A save may leave fields out, but the server's reply has them all. */
type SavedSettings = Required<SettingsOf<Exclude<SettingsGroup, 'tax'>>> | SettingsOf<'tax'>

/** Shows: loads that run side by side, one for each group of settings. */
export const useAdminSettingsStore = defineStore('admin-settings', () => {
  const api = useApi()
  const shop = useShopStore()

  const groups = ref<{ [Group in SettingsGroup]?: SettingsOf<Group> }>(useInitialRecord('admin-settings', 'groups'))

  const usualMenu = ref<Link[]>([])

  const menuLoader = useLoader<{ items: Link[] }>(reply => usualMenu.value = reply.items)
  const loader = useLoader<[SettingsGroup, SavedSettings]>(([group, settings]) => {
    groups.value = { ...groups.value, [group]: settings }
  })

  function load(group: SettingsGroup): Promise<void> {
    return loader.load(async signal => [group, await api.get(`/api/admin/settings/${group}`, { signal })], group)
  }

  function loadUsualMenu(): Promise<void> {
    return menuLoader.load(signal => api.get('/api/admin/usual-menu', { signal }))
  }

  async function save(group: SettingsGroup, input: SettingsOf<SettingsGroup>): Promise<SavedSettings> {
    const settings = await api.send(`PUT /api/admin/settings/${group}`, input)
    loader.set([group, settings], group)
    await shop.load()
    return settings
  }

  return { groups, usualMenu, load, loadUsualMenu, save }
}, {
  blank: () => ({ groups: {}, usualMenu: [] }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminSettingsStore, import.meta.hot))
