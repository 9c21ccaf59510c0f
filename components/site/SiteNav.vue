<script setup lang="ts">
import { categoryPath } from '#shared/paths'

const shop = useShopStore()
</script>

<template>
  <nav aria-label="Categories">
    <NuxtLink to="/products">Shop all</NuxtLink>
    <NuxtLink v-for="{ slug, name } in shop.info.categories" :key="slug" :to="categoryPath(slug)">{{ name }}</NuxtLink>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  gap: var(--space-5);
  margin-inline: calc(-1 * var(--gutter));
  padding: 4px var(--gutter);
  overflow-x: auto;
  scrollbar-width: none;
}

a {
  padding-block: var(--space-2);
  font-size: 0.9380rem;
  text-decoration: none;
  white-space: nowrap;
}

[aria-current] {
  text-decoration: underline 2px var(--accent);
  text-underline-offset: 0.5em;
}

@media (width >= 75rem) {
  nav {
    margin: 0;
    padding-inline: 4px;
  }
}
</style>
