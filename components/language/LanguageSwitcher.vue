<script setup lang="ts">
import { languageName } from '#shared/language-names'

/** `only` leaves out the shop's other languages. */
const { only } = defineProps<{ only?: string[] }>()

const { offered } = useLanguage()
const { words } = useNuxtApp().$language
const preferences = usePreferencesStore()
const hrefOfPageIn = usePageInLanguage()

const choices = offered.filter(code => !only || only.includes(code))
</script>

<template>
  <details v-if="choices.some(code => code !== words.code)" class="language-switcher">
    <summary>
      <BaseIcon name="globe" :size="18" />
      <span class="visually-hidden">{{ t('Language') }}: </span>{{ languageName(words.code) }}
    </summary>
    <ul>
      <li v-for="code in choices" :key="code">
        <a
          :href="hrefOfPageIn(code)"
          :hreflang="code"
          :lang="code"
          :aria-current="code === words.code || undefined"
          @click="preferences.setLanguage(code)"
        >{{ languageName(code) }}</a>
      </li>
    </ul>
  </details>
</template>

<style scoped>
summary {
  display: inline-flex;
  align-items: center;
  gap: var(--space-2);
  min-height: 2.5rem;
  padding-inline: var(--space-3) var(--space-4);
  border: 1px solid var(--edge);
  border-radius: var(--radius-pill);
  font-size: var(--text-s);
  list-style: none;
  cursor: pointer;
}

summary::-webkit-details-marker {
  display: none;
}

ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(6rem, 1fr));
  max-width: 22rem;
  margin-top: var(--space-2);
  padding: 0;
  list-style: none;
}

a {
  display: inline-block;
  padding: var(--space-2) var(--space-3);
  font-size: var(--text-s);
  text-decoration: none;
}

a:hover,
[aria-current] {
  text-decoration: underline;
}
</style>
