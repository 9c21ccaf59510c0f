<script setup lang="ts">
const shop = useShopStore()
const route = useRoute()
const { localHref } = useLanguage()
</script>

<template>
  <nav class="site-nav" :aria-label="t('Categories')">
    <!-- Plain links, since these may lead anywhere. plugins/links.client.ts handles those to our own pages. -->
    <a
      v-for="({ label, href, lang }, index) in shop.info.menu"
      :key="index"
      :href="localHref(href)"
      :lang="lang"
      :aria-current="localHref(href) === localHref(route.path) ? 'page' : undefined"
    >{{ label }}</a>
  </nav>
</template>

<style scoped>
a {
  text-decoration: none;
}

@media (width < 56rem) {
  a {
    display: block;
    padding-block: 0.875rem;
    border-bottom: 1px solid var(--line);
    font: 400 1.375rem/1.2 var(--font-display);
  }

  [aria-current] {
    color: var(--accent);
  }
}

@media (width >= 56rem) {
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-5);
    padding-block: 4px;
  }

  a {
    padding-block: 0.375rem;
    font-size: 0.9375rem;
  }

  [aria-current] {
    text-decoration: underline 2px var(--accent);
    text-underline-offset: 0.5em;
  }
}
</style>
