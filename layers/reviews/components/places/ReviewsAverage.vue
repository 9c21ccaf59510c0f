<script setup lang="ts">
import type { Product } from '#shared/types/catalog'

const { product } = defineProps<{ product: Product }>()

const t = useTranslate()
const reviews = useProductReviews(product.slug)

const label = computed(() => {
  const count = reviews.value?.total ?? 0
  return reviews.value?.items.some(review => review.sample)
    ? t('{count, plural, one {# sample review} other {# sample reviews}}', { count })
    : t('{count, plural, one {# review} other {# reviews}}', { count })
})
</script>

<template>
  <a v-if="reviews?.average" class="average row small" href="#reviews">
    <ReviewStars :rating="reviews.average" />
    {{ label }}
  </a>
</template>

<style scoped>
.average {
  gap: var(--space-2);
  min-height: 1.5rem;
}
</style>
