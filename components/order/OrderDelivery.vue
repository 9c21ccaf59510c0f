<script setup lang="ts">
import type { OrderView } from '#shared/types/order'

const { order } = defineProps<{ order: OrderView }>()
</script>

<template>
  <section class="stack">
    <h2>{{ order.pickup ? 'Pick-up' : 'Delivery' }}</h2>
    <div v-if="order.pickup" class="typed">
      <p>{{ order.pickup.place }}</p>
      <p class="muted">{{ order.pickup.hours }}</p>
    </div>
    <div>
      <h3 v-if="order.pickup" class="eyebrow">For</h3>
      <AddressText :address="{ ...order.address, country: order.countryName }" />
      <a v-if="order.phone" :href="`tel:${order.phone.replace(/[^\d+]/g, '')}`">{{ order.phone }}</a>
    </div>
    <slot />
    <p v-if="order.shippingMethod && !order.pickup" class="muted">Shipping method: {{ order.shippingMethod }}</p>
    <div v-if="order.billingAddress || order.company || order.taxId">
      <h3 class="eyebrow">Billing</h3>
      <p v-if="order.company">{{ order.company }}</p>
      <AddressText
        v-if="order.billingAddress"
        :address="{ ...order.billingAddress, country: order.billingCountryName }"
      />
      <p v-if="order.taxId">Tax number: {{ order.taxId }}</p>
    </div>
    <div v-if="order.note">
      <h3 class="eyebrow">Note with the order</h3>
      <p class="typed">{{ order.note }}</p>
    </div>
  </section>
</template>

<style scoped>
.typed {
  white-space: pre-line;
}
</style>
