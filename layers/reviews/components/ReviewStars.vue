<script setup lang="ts">
import { formatNumber } from '#shared/numbers'

const { rating } = defineProps<{ rating: number }>()

const t = useTranslate()
const shop = useShopStore()

const rounded = computed(() => Number(rating.toFixed(1)))
const label = computed(() => t('{rating} out of 5 stars', { rating: formatNumber(rounded.value, shop.info.locale) }))
</script>

<template>
  <span class="stars" role="img" :aria-label="label" :style="{ '--rating': rounded }" />
</template>

<style scoped>
.stars {
  display: block;
  width: 5.5em;
  height: 1.1em;
  background: linear-gradient(var(--to-line-end), var(--accent) calc(var(--rating) * 20%), var(--line) 0);
  mask: url('../assets/star.svg') 0 0 / 20% 100%;
  forced-color-adjust: none;
  print-color-adjust: exact;
}
</style>
