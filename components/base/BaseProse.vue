<script setup lang="ts">
const { html } = defineProps<{ html: string }>()

const { localHref } = useLanguage()

// The HTML is sanitised, so every attribute is in double quotes. API routes and pictures have no language prefix.
const LINK_TO_PAGE = /(<a\s(?:[^>]*?\s)?href=")(\/(?!api\/|media\/)[^"]*)/g
const localHtml = computed(() =>
  html.replace(LINK_TO_PAGE, (_, start: string, path: string) => start + localHref(path)))
</script>

<template>
  <div class="prose" v-html="localHtml" />
</template>

<style scoped>
.prose {
  max-width: 42rem;
  overflow-wrap: anywhere;
}

.prose :deep(:is(p, ul, ol, table, h2, h3, h4, blockquote):not(:first-child)),
.prose :deep(p + div) {
  margin-top: var(--space-4);
}

.prose :deep(:is(ul, ol)) {
  padding-inline-start: 1.2em;
}

.prose :deep(li) {
  margin-block: var(--space-1);
}

.prose :deep(li::marker) {
  color: var(--accent);
}

.prose :deep(pre) {
  white-space: pre-wrap;
}

.prose :deep(table) {
  width: 100%;
  border-collapse: collapse;
  font-size: var(--text-s);
}

.prose :deep(:is(td, th)) {
  padding: var(--space-1) var(--space-2);
  border-bottom: 1px solid var(--line);
  text-align: start;
}
</style>
