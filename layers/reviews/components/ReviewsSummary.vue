<script setup lang="ts">
import { plural } from '#shared/text'
import type { ProductReviews } from '../shared/types'

const { reviews } = defineProps<{ reviews: ProductReviews }>()
</script>

<template>
  <div v-if="reviews.average" class="stack">
    <div class="row">
      <p class="figure" aria-hidden="true">{{ reviews.average.toFixed(1) }}</p>
      <div>
        <ReviewStars :rating="reviews.average" />
        <p class="muted small">{{ plural(reviews.total, 'review') }}</p>
      </div>
    </div>
    <ul class="spread small" aria-label="Reviews by rating">
      <li v-for="{ rating, count } in reviews.spread" :key="rating">
        {{ plural(rating, 'star') }}
        <span class="bar" :style="{ '--share': `${Math.round(100 * count / reviews.total)}%` }" />
        <span class="muted">{{ count }}</span>
      </li>
    </ul>
    <BaseNotice v-if="reviews.items.some(review => review.sample)" kind="info">
      Those marked “Sample review” were made up for this sample shop. No buyer wrote them.
    </BaseNotice>
    <p v-else class="muted small">Only people who paid for this product can review it. The shop approves each one.</p>
  </div>
</template>

<style scoped>
.figure {
  font: 400 var(--text-3xl)/1 var(--font-display);
}

.spread {
  display: grid;
  grid-template-columns: auto 1fr auto;
  gap: var(--space-1) var(--space-3);
}

li {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: center;
}

.bar {
  height: 6px;
  border-radius: 3px;
  background: linear-gradient(90deg, var(--accent) var(--share), var(--line) 0);
}
</style>
