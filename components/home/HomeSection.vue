<script setup lang="ts">
import type { Home, HomeSection } from '#shared/types/shop'

const { section, home } = defineProps<{ section: HomeSection, home: Home }>()

const products = computed(() => section.products ?? (section.kind === 'sale' ? home.onSale : home.featured))
</script>

<template>
  <HomeStory v-if="section.kind === 'text'" :section="section" />
  <BaseSection
    v-else
    :class="`shows-${section.kind}`"
    :title="section.title"
    :title-lang="section.lang"
    :link="section.href ? { href: section.href, label: t('See all') } : undefined"
  >
    <HomeCategories v-if="section.kind === 'categories'" :categories="home.categories" />
    <ProductGrid v-else :products="products" />
  </BaseSection>
</template>
