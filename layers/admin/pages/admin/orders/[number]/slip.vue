<script setup lang="ts">
import { linesWith } from '#shared/order-history'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const shop = useShopStore()
const route = useRoute()
const order = await useOpenOrder()

/** The parcel that the address names, or else what is still to ship, or else everything. */
const lines = computed(() => {
  if (!order.value) return []
  const { shipments, toShip, lines } = order.value
  return linesWith(order.value, shipments[Number(route.query.parcel) - 1]?.lines ?? (toShip.length ? toShip : lines))
})

function print(): void {
  window.print()
}
</script>

<template>
  <AdminScreen
    v-if="order"
    :title="t('Packing slip')"
    :back="{ href: `/admin/orders/${order.number}`, label: t('Order {number}', { number: order.number }) }"
  >
    <template #actions><BaseButton class="admin-unprinted" @click="print">{{ t('Print') }}</BaseButton></template>
    <article class="admin-slip panel stack loose">
      <div class="row apart">
        <p class="admin-name">{{ shop.info.name }}</p>
        <p>{{ t('Order {number}', { number: order.number }) }} · <BaseDate :iso="order.placedAt" /></p>
      </div>
      <div>
        <h2 class="eyebrow">{{ order.pickup ? t('To be picked up by') : t('Ship to') }}</h2>
        <AddressText :address="order.address" :country-name="order.countryName" />
        <p v-if="order.phone">{{ order.phone }}</p>
        <p v-if="order.shippingMethod" class="muted">{{ order.shippingMethod }}</p>
      </div>
      <div class="admin-table">
        <table>
          <thead>
            <tr>
              <th scope="col">{{ t('Item') }}</th>
              <th scope="col">{{ t('SKU') }}</th>
              <th scope="col" class="numeric">{{ t('Quantity') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="line in lines" :key="line.variantId">
              <th scope="row">{{ line.title }} <div class="muted small">{{ line.variantTitle }}</div></th>
              <td>{{ line.sku }}</td>
              <td class="numeric">{{ line.quantity }}</td>
            </tr>
          </tbody>
        </table>
      </div>
      <p v-if="order.note" class="admin-detail">{{ order.note }}</p>
      <p>{{ t('Thank you for your order.') }}</p>
    </article>
  </AdminScreen>
</template>
