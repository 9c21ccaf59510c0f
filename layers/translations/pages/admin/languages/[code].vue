<script setup lang="ts">
import { languageName } from '#shared/language-names'
import { textGroups } from '../../../shared/form-groups'
import { TextsInput } from '../../../shared/schemas'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const t = useTranslate()
const store = useAdminLanguagesStore()
const language = String(useRoute().params.code)

const texts = computed(() => store.texts[language])
const groups = computed(() => texts.value ? textGroups(texts.value, t) : [])

function save(input: TextsInput): Promise<void> {
  return store.saveTexts(language, input)
}

await usePageLoad(() => Promise.all([store.load(), store.loadTexts(language)]))
</script>

<template>
  <AdminScreen
    v-if="texts && store.settings"
    :title="languageName(language)"
    :intro="store.targets.includes(language) ? undefined : t('The shop does not offer this language yet.')"
    :back="{ href: '/admin/languages', label: t('Languages') }"
  >
    <section class="panel stack">
      <h2>{{ t('Translated so far') }}</h2>
      <AdminLanguageProgress :progress="texts.progress" />
      <AdminLanguageSheet :language="language" />
    </section>
    <h2>{{ t('Menu, home page, shipping and payment') }}</h2>
    <AdminTranslationForm
      v-if="groups.length"
      :route="`PUT /api/admin/translations/${language}`"
      :schema="TextsInput"
      :record="texts"
      :groups="groups"
      :language="language"
      :written-in="store.settings.writtenIn"
      :save="save"
    />
    <p v-else class="muted">{{ t('You have written none of these texts yet.') }}</p>
  </AdminScreen>
</template>
