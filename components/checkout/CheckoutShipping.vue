<script setup lang="ts">
import type { ShippingOffer } from '#shared/types/quote'

const { offers } = defineProps<{ offers: ShippingOffer[] }>()

const money = useMoney()

const options = computed(() => offers.map(({ id, name, price, pickup }) => ({
  value: id,
  label: name,
  note: pickup && [pickup.place, pickup.hours].filter(Boolean).join('\n'),
  aside: price ? money(price) : 'Free',
})))
</script>

<template>
  <BaseChoices v-if="offers.length" name="shippingMethod" label="Shipping" :options="options" />
</template>
