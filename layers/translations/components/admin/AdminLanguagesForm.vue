<script setup lang="ts">
import { languageName } from '#shared/language-names'
import { hrefIn } from '#shared/languages'
import { LanguagesInput } from '../../shared/schemas'
import type { LanguageSettings } from '../../shared/types'

const { settings } = defineProps<{ settings: LanguageSettings }>()

const store = useAdminLanguagesStore()
const { code } = useLanguage()
const choices = settings.known.map(value => ({ value, label: languageName(value), lang: value }))

/** The form shows what is in force, also where LANGUAGES decides that. */
function recordOf({ offered, writtenIn, version }: LanguageSettings): LanguagesInput {
  return { languages: offered.length ? offered : [writtenIn], original: writtenIn, version }
}

const form = useAdminForm({
  route: 'PUT /api/admin/settings/languages',
  schema: LanguagesInput,
  record: recordOf(settings),
  save: async (input) => {
    const before = settings.version
    const saved = await store.save(input)
    // The router's base is the language's prefix, which a new list can change.
    if (saved.version !== before) location.assign(hrefIn({ code, offered: saved.offered }, '/admin/languages'))
    return recordOf(saved)
  },
})
</script>

<template>
  <AdminForm :form="form">
    <AdminLanguageList :choices="choices" :values="form.values" />
    <div class="panel stack">
      <BaseField
        name="original"
        :label="t('Your catalogue is written in')"
        :hint="t('The language of your products, pages and settings as you enter them.')"
        :options="choices"
      />
    </div>
  </AdminForm>
</template>
