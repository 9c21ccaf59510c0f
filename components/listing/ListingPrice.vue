<script setup lang="ts">
import type { ListingQuery } from '#shared/listing-query'
import { toDecimal } from '#shared/money'
import { decimalMarkOf } from '#shared/numbers'
import type { Facets } from '#shared/types/catalog'

const { range, query } = defineProps<{ range: Facets['price'], query: ListingQuery }>()

const shop = useShopStore()

function text(amount: number | null | undefined): string {
  if (typeof amount !== 'number') return ''
  return toDecimal(amount, shop.info.currency).replace(/\.0+$/, '').replace('.', decimalMarkOf(shop.info.locale))
}

// Each input has its own state, so that new results for one do not erase what is being typed in the other.
const from = ref(text(query.minPrice))
const to = ref(text(query.maxPrice))
watch(() => query.minPrice, amount => from.value = text(amount))
watch(() => query.maxPrice, amount => to.value = text(amount))
</script>

<template>
  <fieldset>
    <legend class="eyebrow">{{ t('Price ({currency})', { currency: shop.info.currency }) }}</legend>
    <div class="range">
      <label>
        {{ t('From', { context: 'lowest price' }) }}
        <input v-model="from" class="control" name="priceFrom" inputmode="decimal" :placeholder="text(range?.min)">
      </label>
      <label>
        {{ t('To', { context: 'highest price' }) }}
        <input v-model="to" class="control" name="priceTo" inputmode="decimal" :placeholder="text(range?.max)">
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
.range {
  --control: 2.5rem;

  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3);
}

input {
  margin-top: var(--space-1);

  /* With a smaller font, a phone zooms in on the input. */
  font-size: 1rem;
}
</style>
