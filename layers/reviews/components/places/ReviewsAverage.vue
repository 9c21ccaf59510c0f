<script setup lang="ts">
import { plural } from '#shared/text'
import type { Product } from '#shared/types/catalog'

const { product } = defineProps<{ product: Product }>()

const reviews = useProductReviews(product.slug)
</script>

<template>
  <a v-if="reviews?.average" class="average row small" href="#reviews">
    <ReviewStars :rating="reviews.average" />
    {{ plural(reviews.total, reviews.items.some(review => review.sample) ? 'sample review' : 'review') }}
  </a>
</template>

<style scoped>
.average {
  gap: var(--space-2);
  min-height: 1.5rem;
}
</style>
