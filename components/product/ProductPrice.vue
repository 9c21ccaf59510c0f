<script setup lang="ts">
const { price, compareAtPrice, from = false } = defineProps<{
  price: number | null
  compareAtPrice: number | null
  /** Shows "From" before the price. */
  from?: boolean
}>()

const money = useMoney()
</script>

<template>
  <p v-if="price === null" class="muted">Not for sale</p>
  <p v-else-if="compareAtPrice" class="sale">
    {{ from ? 'From ' : '' }}{{ money(price) }}
    <s><span class="visually-hidden">was </span>{{ money(compareAtPrice) }}</s>
  </p>
  <p v-else>{{ from ? 'From ' : '' }}{{ money(price) }}</p>
</template>

<style scoped>
.sale {
  color: var(--accent);
}

s {
  margin-left: 0.3em;
  color: var(--muted);
  font-size: 0.9em;
}
</style>
