<script setup lang="ts">
import { offers } from '#build/languages/offers'
import { LANGUAGE_OFFER, languageName } from '#shared/language-names'

const { language } = defineProps<{ language: string }>()

const { code } = useLanguage()
const preferences = usePreferencesStore()
const hrefOfPageIn = usePageInLanguage()
</script>

<template>
  <aside class="language-offer" :aria-label="t('Language')">
    <p :lang="language" dir="auto">{{ offers[language] ?? LANGUAGE_OFFER }}</p>
    <a :href="hrefOfPageIn(language)" :hreflang="language" :lang="language" @click="preferences.setLanguage(language)">
      {{ languageName(language) }}
    </a>
    <button class="icon-button" :aria-label="t('Keep this language')" @click="preferences.setLanguage(code)">
      <BaseIcon name="close" :size="18" />
    </button>
  </aside>
</template>

<style scoped>
/* Over the page, so that nothing shifts when it appears, and clear of a phone's Add to cart. */
.language-offer {
  position: absolute;
  z-index: 2;
  top: 7rem;
  inset-inline: var(--space-4);
  display: flex;
  align-items: center;
  gap: var(--space-3);
  width: fit-content;
  margin-inline: auto;
  padding-block: var(--space-1);
  padding-inline: var(--space-4) var(--space-1);
  border: 1px solid var(--line);
  border-radius: var(--radius-l);
  background: var(--surface);
  box-shadow: var(--shadow);
  font-size: var(--text-s);
}

a {
  padding: var(--space-2) var(--space-4);
  border-radius: var(--radius-pill);
  background: var(--ink);
  color: var(--paper);
  font-weight: 600;
  text-decoration: none;
  white-space: nowrap;
}

button {
  flex: none;
}

@media print {
  .language-offer {
    display: none;
  }
}
</style>
