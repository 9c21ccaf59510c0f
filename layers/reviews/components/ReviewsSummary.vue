<script setup lang="ts">
import { formatNumber } from '#shared/numbers'
import type { ProductReviews } from '../shared/types'

const { reviews } = defineProps<{ reviews: ProductReviews }>()

const t = useTranslate()
const shop = useShopStore()

const average = computed(() => formatNumber(Number(reviews.average?.toFixed(1)), shop.info.locale, 1))
const total = computed(() => t('{count, plural, one {# review} other {# reviews}}', { count: reviews.total }))
const stars = (count: number): string => t('{count, plural, one {# star} other {# stars}}', { count })
</script>

<template>
  <div v-if="reviews.average" class="stack">
    <div class="row">
      <p class="figure" aria-hidden="true">{{ average }}</p>
      <div>
        <ReviewStars :rating="reviews.average" />
        <p class="muted small">{{ total }}</p>
      </div>
    </div>
    <ul class="spread small" :aria-label="t('Reviews by rating')">
      <li v-for="{ rating, count } in reviews.spread" :key="rating">
        {{ stars(rating) }}
        <span class="bar" :style="{ '--share': `${Math.round(100 * count / reviews.total)}%` }" />
        <span class="muted">{{ count }}</span>
      </li>
    </ul>
    <BaseNotice v-if="reviews.items.some(review => review.sample)" kind="info">
      {{ t('Those marked “Sample review” were made up for this sample shop. No buyer wrote them.') }}
    </BaseNotice>
    <p v-else class="muted small">
      {{ t('Only people who paid for this product can review it. The shop approves each one.') }}
    </p>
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
  background: linear-gradient(var(--to-line-end), var(--accent) var(--share), var(--line) 0);
}
</style>
