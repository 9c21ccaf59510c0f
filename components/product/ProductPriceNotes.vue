<script setup lang="ts">
import type { Variant } from '#shared/types/catalog'

// What the law wants beside a price: the tax, the unit price, and during a sale the prior price.
const { variant } = defineProps<{ variant: Variant }>()

const shop = useShopStore()
const money = useMoney()

const notes = computed(() => {
  const { price, unitPricing: unit } = variant
  return [unit && `${unit.contents} (${money(unit.price)}/${unit.per})`, price && shop.info.taxNote]
    .filter(Boolean).join(' · ')
})
</script>

<template>
  <div v-if="notes || variant.priorPrice !== undefined" class="muted small">
    <p v-if="notes">{{ notes }}</p>
    <p v-if="variant.priorPrice !== undefined">Lowest price in the 30 days before: {{ money(variant.priorPrice) }}</p>
  </div>
</template>
