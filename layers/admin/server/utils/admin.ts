import type { H3Event } from 'h3'
import { nothingHere, textParam } from '#server/utils/input'
import { firstText } from '#shared/listing-query'
import { SETTINGS_FORMS, type SettingsGroup } from '#layers/admin/shared/settings'
import type { ListFilter } from '#layers/admin/shared/versioned'

export function readFilter(event: H3Event): ListFilter {
  return Object.fromEntries(Object.entries(getQuery(event)).map(([name, value]) => [name, firstText(value)]))
}

export function settingsGroupParam(event: H3Event): SettingsGroup {
  const group = textParam(event, 'group')
  if (!Object.hasOwn(SETTINGS_FORMS, group)) throw nothingHere()
  return group as SettingsGroup
}
