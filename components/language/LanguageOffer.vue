<script setup lang="ts">
// Offers the visitor's own language, and never redirects. The browser decides this after mount, so that the server
// need not read Accept-Language, which would keep every page out of the cache.
import { matchLanguage } from '#shared/languages'

const { code, offered } = useLanguage()
const preferences = usePreferencesStore()
const mounted = useMounted()

const wanted = computed(() => mounted.value
  && (offered.find(other => other === preferences.language) ?? matchLanguage(navigator.languages, offered)))
</script>

<template>
  <LazyLanguageOfferCard v-if="wanted && wanted !== code" :language="wanted" />
</template>
