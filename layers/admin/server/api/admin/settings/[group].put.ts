import type { H3Event } from 'h3'
import { readInput } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { DEFAULT_THEME } from '#shared/schemas/look'
import { requireKnownChoices } from '#layers/admin/server/domain/look'
import { saveSettings } from '#layers/admin/server/domain/settings'
import { settingsGroupParam } from '#layers/admin/server/utils/admin'
import { SETTINGS_FORMS, type SettingsGroup, type SettingsOf } from '#layers/admin/shared/settings'

// Not `defineRoute`, which has one schema: here the group in the path chooses it.
export default defineEventHandler(async (event: H3Event<{ body: SettingsOf<SettingsGroup> }>) => {
  const group = settingsGroupParam(event)
  if (group !== 'look') return saveSettings(useDb(), group, await readInput(event, SETTINGS_FORMS[group]))

  const look = await readInput(event, SETTINGS_FORMS.look)
  await requireKnownChoices(useDb(), look, [DEFAULT_THEME, ...Object.keys(useAppConfig().shopThemes ?? {})])
  return saveSettings(useDb(), group, look)
})
