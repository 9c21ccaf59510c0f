<script setup lang="ts">
import { isTrackingLink, lineName, linesWith } from '#shared/order-history'
import type { Order } from '#shared/types/order'

const { order } = defineProps<{ order: Order }>()
defineSlots<{ default?: (props: { index: number }) => unknown }>()
</script>

<template>
  <section v-if="order.shipments.length" class="stack">
    <h2>{{ order.pickup ? t('Set aside', { context: 'items that wait for pick-up' }) : t('Parcels') }}</h2>
    <div v-for="({ tracking, lines }, index) in order.shipments" :key="index">
      <h3 v-if="order.shipments.length > 1" class="eyebrow">{{ t('Parcel {number}', { number: index + 1 }) }}</h3>
      <p v-for="line in linesWith(order, lines)" :key="line.variantId">
        <bdi :lang="line.lang">{{ line.quantity }} × {{ lineName(line) }}</bdi>
      </p>
      <p v-if="tracking" class="tracking">
        <a v-if="isTrackingLink(tracking)" :href="tracking" rel="noreferrer">{{ t('Track your parcel') }}</a>
        <BaseSentence v-else :text="t('Tracking: {number}')">
          <template #number><strong dir="auto">{{ tracking }}</strong></template>
        </BaseSentence>
      </p>
      <slot :index="index" />
    </div>
  </section>
</template>

<style scoped>
.tracking {
  overflow-wrap: anywhere;
}
</style>
