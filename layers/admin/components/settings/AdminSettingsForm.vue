<script setup lang="ts">
import { SETTINGS_FORMS, type SettingsGroup } from '#layers/admin/shared/settings'

const { group } = defineProps<{ group: SettingsGroup }>()

const settings = useAdminSettingsStore()
const form = useAdminForm({
  route: `PUT /api/admin/settings/${group}`,
  schema: SETTINGS_FORMS[group],
  record: settings.groups[group] ?? {},
  save: input => settings.save(group, input),
})
</script>

<template>
  <AdminForm :form="form"><slot :form="form" /></AdminForm>
</template>
