<script setup lang="ts">
import type { ShippingOffer } from '#shared/types/quote'

const { offers } = defineProps<{ offers: ShippingOffer[] }>()

const t = useTranslate()
const money = useMoney()

const options = computed(() => offers.map(({ id, name, lang, price, pickup }) => ({
  value: id,
  label: name,
  lang,
  note: pickup && [pickup.place, pickup.hours].filter(Boolean).join('\n'),
  aside: price ? money(price) : t('Free'),
})))
</script>

<template>
  <BaseChoices
    v-if="offers.length"
    name="shippingMethod"
    :label="t('Shipping', { context: 'heading of the methods' })"
    :options="options"
  />
</template>
