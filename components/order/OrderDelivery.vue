<script setup lang="ts">
import type { OrderView } from '#shared/types/order'

const { order } = defineProps<{ order: OrderView }>()
</script>

<template>
  <section class="stack">
    <h2>{{ order.pickup ? t('Pick-up') : t('Delivery') }}</h2>
    <div v-if="order.pickup" class="typed">
      <p><bdi>{{ order.pickup.place }}</bdi></p>
      <p class="muted"><bdi>{{ order.pickup.hours }}</bdi></p>
    </div>
    <div>
      <h3 v-if="order.pickup" class="eyebrow">{{ t('For', { context: 'who picks up an order' }) }}</h3>
      <AddressText :address="order.address" :country-name="order.countryName" />
      <a v-if="order.phone" dir="ltr" :href="`tel:${order.phone.replace(/[^\d+]/g, '')}`">{{ order.phone }}</a>
    </div>
    <slot />
    <p v-if="order.shippingMethod && !order.pickup" class="muted">
      {{ t('Shipping method: {method}', { method: order.shippingMethod }) }}
    </p>
    <div v-if="order.billingAddress || order.company || order.taxId">
      <h3 class="eyebrow">{{ t('Billing') }}</h3>
      <p v-if="order.company"><bdi>{{ order.company }}</bdi></p>
      <AddressText
        v-if="order.billingAddress"
        :address="order.billingAddress"
        :country-name="order.billingCountryName"
      />
      <p v-if="order.taxId">{{ t('Tax number: {number}', { number: order.taxId }) }}</p>
    </div>
    <div v-if="order.note">
      <h3 class="eyebrow">{{ t('Note with the order') }}</h3>
      <p class="typed"><bdi>{{ order.note }}</bdi></p>
    </div>
  </section>
</template>

<style scoped>
.typed {
  white-space: pre-line;
}
</style>
