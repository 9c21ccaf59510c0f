<script setup lang="ts">
const { current } = defineProps<{ current: string }>()

const recentlyViewed = useRecentlyViewedStore()
const others = computed(() => recentlyViewed.cards.filter(card => card.slug !== current).slice(0, 4))

onMounted(() => {
  recentlyViewed.record(current)
  // This row is optional, so a failure is not shown.
  if (recentlyViewed.slugs.length > 1) recentlyViewed.loadCards().catch(() => undefined)
})
</script>

<template>
  <ClientOnly>
    <BaseSection v-if="others.length" :title="t('Recently viewed')">
      <LazyProductGrid :products="others" />
    </BaseSection>
  </ClientOnly>
</template>
