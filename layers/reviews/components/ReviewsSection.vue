<script setup lang="ts">
import type { ProductReviews } from '../shared/types'

const { reviews } = defineProps<{ reviews: ProductReviews }>()

const route = useRoute()
const router = useRouter()

function linkTo(page: number): string {
  const query = { ...route.query, reviews: page > 1 ? page : undefined }
  return router.resolve({ query, hash: '#reviews' }).fullPath
}
</script>

<template>
  <BaseSection id="reviews" class="reviews" :title="t('Reviews')">
    <div class="columns">
      <ReviewsSummary :reviews="reviews" />
      <div class="stack">
        <ReviewCard v-for="review in reviews.items" :key="review.id" class="listed" :review="review" />
        <BasePagination :of="reviews" :link-to="linkTo" />
      </div>
    </div>
  </BaseSection>
</template>

<style scoped>
.reviews {
  scroll-margin-top: var(--space-5);
}

.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-5) var(--space-8);
  align-items: start;

  @media (width >= 48rem) {
    grid-template-columns: 19rem minmax(0, 1fr);
  }
}

.listed {
  padding-block: var(--space-5) var(--space-2);
  border-top: 1px solid var(--line);
}
</style>
