<script setup lang="ts">
import type { ReviewStatus } from '../shared/types'

const t = useTranslate()

const NOTES: Record<ReviewStatus, string> = {
  pending: t('Thank you. The shop reads each review before it is shown.'),
  approved: t('Thank you. It is on the product’s page.'),
  hidden: t('Thank you. The shop is not showing this review.'),
}

const store = useOrderReviewsStore()
const reference = String(useRoute().params.reference)
const { current: reviews } = storeToRefs(store)
const heading = useTemplateRef('heading')

// The order matters more than its reviews, so a failure only leaves them out.
await usePageLoad(() => store.load(reference).catch(() => store.$reset()))
</script>

<template>
  <section v-if="reviews?.open.length || reviews?.written.length" id="reviews" class="stack">
    <h2 ref="heading" tabindex="-1">{{ reviews.open.length ? t('Write a review') : t('Your reviews') }}</h2>
    <!-- A new key gives an empty form for the next product. -->
    <ReviewForm
      v-if="reviews.open.length"
      :key="reviews.open.length"
      :reference="reference"
      :reviews="reviews"
      :on-sent="() => heading?.focus()"
    />
    <ReviewCard v-for="review in reviews.written" :key="review.id" class="panel" :review="review">
      <h3 :lang="review.product.lang">{{ review.product.title }}</h3>
      <p class="muted small">{{ NOTES[review.status] }}</p>
    </ReviewCard>
  </section>
</template>

<style scoped>
section {
  scroll-margin-top: var(--space-5);
}
</style>
