<script setup lang="ts">
import type { Product } from '#shared/types/catalog'

const { product } = defineProps<{ product: Product }>()

const reviews = useProductReviews(product.slug)

useProductStructuredData(() => ({
  aggregateRating: reviews.value?.average
    ? {
        '@type': 'AggregateRating',
        'ratingValue': Number(reviews.value.average.toFixed(1)),
        'ratingCount': reviews.value.total,
        'bestRating': 5,
        'worstRating': 1,
      }
    : undefined,
}))
</script>

<template>
  <!-- It is below the fold, so its script is fetched only when the shopper scrolls to it. -->
  <LazyReviewsSection v-if="reviews?.total" :reviews="reviews" hydrate-on-visible />
</template>
