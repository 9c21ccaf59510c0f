<script setup lang="ts">
import { describeUnits, isTrackingLink } from '#shared/order-history'
import type { Order } from '#shared/types/order'

const { order } = defineProps<{ order: Order }>()
defineSlots<{ default?: (props: { index: number }) => unknown }>()
</script>

<template>
  <section v-if="order.shipments.length" class="stack">
    <h2>{{ order.pickup ? 'Set aside' : 'Parcels' }}</h2>
    <div v-for="({ tracking, lines }, index) in order.shipments" :key="index">
      <h3 v-if="order.shipments.length > 1" class="eyebrow">Parcel {{ index + 1 }}</h3>
      <p v-for="text in describeUnits(order, lines)" :key="text">{{ text }}</p>
      <p v-if="tracking" class="tracking">
        <a v-if="isTrackingLink(tracking)" :href="tracking" rel="noreferrer">Track your parcel</a>
        <template v-else>Tracking: <strong>{{ tracking }}</strong></template>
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
