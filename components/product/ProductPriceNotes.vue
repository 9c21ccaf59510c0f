<script setup lang="ts">
import { decimalMarkOf } from '#shared/numbers'
import type { Variant } from '#shared/types/catalog'

// What the law wants beside a price: the tax, the unit price, and during a sale the prior price.
const { variant } = defineProps<{ variant: Variant }>()

const t = useTranslate()
const shop = useShopStore()
const money = useMoney()

const notes = computed(() => {
  const { price, unitPricing: unit } = variant
  const contents = unit && t('{contents} ({unitPrice})', {
    contents: unit.contents.replace('.', decimalMarkOf(shop.info.locale)),
    unitPrice: unitPriceText(unit, money, t),
  })
  return [contents, price && shop.info.taxNote].filter(Boolean).join(' · ')
})
</script>

<template>
  <div v-if="notes || variant.priorPrice !== undefined" class="muted small">
    <p v-if="notes">{{ notes }}</p>
    <p v-if="variant.priorPrice !== undefined">
      {{ t('Lowest price in the 30 days before: {price}', { price: money(variant.priorPrice) }) }}
    </p>
  </div>
</template>
