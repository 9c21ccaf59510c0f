import type { SettingsGroup, SettingsOf } from '#layers/admin/shared/settings'

export const useAdminSettingsStore = defineStore('admin-settings', () => {
  const api = useApi()
  const shop = useShopStore()

  const groups = shallowRef<{ [Group in SettingsGroup]?: SettingsOf<Group> }>({})

  const loader = useLoader<[SettingsGroup, object]>(([group, settings]) => groups.value = { ...groups.value, [group]: settings })

  function load(group: SettingsGroup): Promise<void> {
    return loader.load(async signal => [group, await api.get(`/api/admin/settings/${group}`, { signal })], group)
  }

  async function save(group: SettingsGroup, input: SettingsOf<SettingsGroup>): Promise<object> {
    const settings = await api.send<object>(`PUT /api/admin/settings/${group}`, input)
    loader.set([group, settings], group)
    await shop.load()
    return settings
  }

  return { groups, load, save }
}, {
  blank: () => ({ groups: {} }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminSettingsStore, import.meta.hot))
