<script setup lang="ts">
import type { ProductCard } from '#shared/types/catalog'

const { card } = defineProps<{ card: ProductCard }>()

const money = useMoney()
</script>

<template>
  <div class="suggestion">
    <BasePicture :picture="card.picture" eager decorative />
    <div>
      <p class="title" :lang="card.lang">{{ card.title }}</p>
      <div class="row small muted">
        <ProductPrice
          :price="card.price"
          :compare-at-price="card.compareAtPrice"
          :prior-price="card.priorPrice"
          :from="card.priceVaries"
        />
        <p v-if="card.unitPricing">{{ unitPriceText(card.unitPricing, money, t) }}</p>
        <p v-if="card.price !== null && !card.available">{{ t('Sold out') }}</p>
      </div>
    </div>
  </div>
</template>

<style scoped>
.suggestion {
  display: grid;
  grid-template-columns: 2.75rem minmax(0, 1fr);
  gap: var(--space-3);
  align-items: center;
}

.title {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
