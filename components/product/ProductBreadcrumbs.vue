<script setup lang="ts">
import { categoryPath } from '#shared/paths'
import type { Product } from '#shared/types/catalog'

const { product } = defineProps<{ product: Product }>()
</script>

<template>
  <nav :aria-label="t('Breadcrumb')">
    <ol class="crumbs muted small">
      <li><NuxtLink to="/products">{{ t('Shop') }}</NuxtLink></li>
      <li v-for="{ slug, name, lang } in product.categories.slice(0, 2)" :key="slug">
        <NuxtLink :to="categoryPath(slug)" :lang="lang">{{ name }}</NuxtLink>
      </li>
      <li aria-current="page"><bdi :lang="product.lang">{{ product.title }}</bdi></li>
    </ol>
  </nav>
</template>

<style scoped>
.crumbs {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
}

li + li::before {
  content: '/' / '';
  margin-inline: var(--space-2);
}

a {
  display: inline-block;
  padding-block: 2px;
  text-decoration: none;
}
</style>
