import type { Database } from '#server/db/tables'
import { lockJob, transact } from '#server/db/transactions'
import { readSetting, type StoredSettings, writeSetting } from '#server/domain/settings/stored-settings'
import type { SettingsGroup, SettingsOf } from '#layers/admin/shared/settings'
import type { Versioned } from '#layers/admin/shared/versioned'
import { requireVersion, versioned } from './versions'

type VersionedSettings = Versioned<StoredSettings[SettingsGroup]>

export async function readSettingsGroup(db: Database, group: SettingsGroup): Promise<VersionedSettings> {
  return versioned(await readSetting(db, group))
}

export function saveSettings(
  db: Database,
  group: SettingsGroup,
  { version, ...value }: SettingsOf<SettingsGroup>,
): Promise<VersionedSettings> {
  return transact(db, async (trx) => {
    await lockJob(trx, 'edit settings')
    requireVersion(await readSettingsGroup(trx, group), { version })
    const given = Object.entries(value).filter(([, field]) => field !== undefined)
    await writeSetting(trx, group, { ...await readSetting(trx, group), ...Object.fromEntries(given) })
    return readSettingsGroup(trx, group)
  })
}
