import { useDb } from '#server/utils/shop'
import { readSettingsGroup } from '#layers/admin/server/domain/settings'
import { settingsGroupParam } from '#layers/admin/server/utils/admin'

export default defineEventHandler(event => readSettingsGroup(useDb(), settingsGroupParam(event)))
