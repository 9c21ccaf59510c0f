import type { Database } from '#server/db/tables'
import { lockJob, transact } from '#server/db/transactions'
import { readSetting, type StoredSettings, writeSetting } from '#server/domain/settings/stored-settings'
import type { SettingsGroup, SettingsOf } from '#layers/admin/shared/settings'
import type { Versioned } from '#layers/admin/shared/versioned'
import { MERGES } from './merge-settings'
import { requireVersion, versioned } from './versions'

type VersionedSettings = Versioned<StoredSettings[SettingsGroup]>

export async function readSettingsGroup(db: Database, group: SettingsGroup): Promise<VersionedSettings> {
  return versioned(await readSetting(db, group))
}

export function saveSettings<Group extends SettingsGroup>(
  db: Database,
  group: Group,
  input: SettingsOf<Group>,
): Promise<VersionedSettings> {
  return transact(db, async (trx) => {
    await lockJob(trx, 'edit settings')
    requireVersion(await readSettingsGroup(trx, group), input)
    await writeSetting(trx, group, MERGES[group](await readSetting(trx, group), input))
    return readSettingsGroup(trx, group)
  })
}
