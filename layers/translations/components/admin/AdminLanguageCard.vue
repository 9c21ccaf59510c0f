<script setup lang="ts">
import { languageName } from '#shared/language-names'

const { language } = defineProps<{ language: string }>()

const id = useId()
const store = useAdminLanguagesStore()
const progress = computed(() => store.texts[language]?.progress)
</script>

<template>
  <section class="panel stack" :aria-labelledby="id">
    <h2 :id="id" :lang="language">{{ languageName(language) }}</h2>
    <AdminLanguageProgress v-if="progress" :progress="progress" />
    <AdminLanguageSheet :language="language">
      <NuxtLink :to="`/admin/languages/${language}`">{{ t('Translate the menu and other texts') }}</NuxtLink>
    </AdminLanguageSheet>
  </section>
</template>
