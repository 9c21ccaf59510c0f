import { saveSettings } from '../../../domain/settings'
import { settingsGroupParam } from '../../../utils/admin'
import { defineRoute } from '#server/utils/errors'
import { readInput } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { SETTINGS_FORMS } from '#layers/admin/shared/settings'

export default defineRoute(async (event) => {
  const group = settingsGroupParam(event)
  return saveSettings(useDb(), group, await readInput(event, SETTINGS_FORMS[group]))
})
