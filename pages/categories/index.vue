<script setup lang="ts">
import { categoryPath } from '#shared/paths'

definePageMeta({ pageCache: true })

const t = useTranslate()
const shop = useShopStore()
const { localHref } = useLanguage()

useSeo({ title: t('All categories'), description: t('Browse the shop by category.') })

const { error } = await useAsyncData('categories', () => shop.loadCategories().then(() => true))
if (error.value) throw toPageError(error.value)
</script>

<template>
  <div class="page stack loose">
    <h1>{{ t('All categories') }}</h1>
    <!-- Plain links, as in ProductCard: a large shop has hundreds of categories. -->
    <ul class="categories">
      <li v-for="{ slug, name, lang, count } in shop.allCategories" :key="slug">
        <a :href="localHref(categoryPath(slug))" :lang="lang">{{ name }}</a>
        <span class="muted small">{{ count }}</span>
      </li>
    </ul>
  </div>
</template>

<style scoped>
.categories {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr));
  column-gap: var(--space-7);
}

li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  column-gap: var(--space-3);
  align-items: baseline;
  border-top: 1px solid var(--line);
}

a {
  padding-block: 0.875rem;
  font: 450 var(--text-l)/1.25 var(--font-display);
  text-decoration: none;
}
</style>
