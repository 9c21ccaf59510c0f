import { readSettingsGroup } from '../../../domain/settings'
import { settingsGroupParam } from '../../../utils/admin'
import { defineRoute } from '#server/utils/errors'
import { useDb } from '#server/utils/shop'

export default defineRoute(event => readSettingsGroup(useDb(), settingsGroupParam(event)))
