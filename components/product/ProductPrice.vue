<script setup lang="ts">
import { reducedFrom } from '#shared/from-price'

const { price, compareAtPrice, priorPrice, from = false } = defineProps<{
  price: number | null
  compareAtPrice: number | null
  priorPrice?: number
  /** Shows "From" before the price. */
  from?: boolean
}>()

const money = useMoney()
const was = computed(() => reducedFrom({ price, compareAtPrice, priorPrice }))
</script>

<template>
  <p v-if="price === null" class="muted">Not for sale</p>
  <p v-else :class="{ sale: was }">
    {{ from ? 'From ' : '' }}{{ money(price) }}
    <s v-if="was"><span class="visually-hidden">was </span>{{ money(was) }}</s>
  </p>
</template>

<style scoped>
.sale {
  color: var(--accent);
}

s {
  margin-left: 0.3em;
  color: var(--muted);
  font-size: 0.9em;
  font-weight: 400;
}
</style>
