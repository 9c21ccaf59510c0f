<script setup lang="ts">
import { languageName } from '#shared/language-names'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminLanguagesStore()

const others = computed(() => store.settings?.known
  .filter(code => code !== store.settings?.writtenIn && !store.targets.includes(code)) ?? [])

await usePageLoad(async () => {
  await store.load()
  await Promise.all(store.targets.map(code => store.loadTexts(code)))
})
</script>

<template>
  <AdminScreen
    :title="t('Languages')"
    :intro="t('Translate a product, category or page below its own form, or everything at once in a sheet.')"
  >
    <AdminLanguagesForm v-if="store.settings" :settings="store.settings" />
    <AdminLanguageCard v-for="code in store.targets" :key="code" :language="code" />
    <section v-if="others.length" class="panel stack">
      <h2>{{ t('Prepare another language') }}</h2>
      <p class="muted small">{{ t('Shoppers see it once you add it to the list above.') }}</p>
      <div class="row">
        <BaseButton v-for="code in others" :key="code" :href="`/admin/languages/${code}`" look="outline" :lang="code">
          {{ languageName(code) }}
        </BaseButton>
      </div>
    </section>
  </AdminScreen>
</template>
