<script setup lang="ts">
import { reducedFrom } from '#shared/from-price'

const { price, compareAtPrice, priorPrice, from = false } = defineProps<{
  price: number | null
  compareAtPrice: number | null
  priorPrice?: number
  /** Shows "From" before the price. */
  from?: boolean
}>()

const t = useTranslate()
const money = useMoney()
const was = computed(() => reducedFrom({ price, compareAtPrice, priorPrice }))
// Only screen readers get the words, which may stand on either side of the price.
const [before, after] = t('was {price}').split('{price}')
</script>

<template>
  <p v-if="price === null" class="muted">{{ t('Not for sale') }}</p>
  <p v-else :class="{ sale: was }">
    {{ from ? t('From {price}', { price: money(price) }) : money(price) }}
    <s v-if="was">
      <span class="visually-hidden" v-text="before" />{{ money(was) }}<span class="visually-hidden" v-text="after" />
    </s>
  </p>
</template>

<style scoped>
.sale {
  color: var(--accent);
}

s {
  margin-inline-start: 0.3em;
  color: var(--muted);
  font-size: 0.9em;
  font-weight: 400;
}
</style>
