<script setup lang="ts">
import { describeUnits } from '#shared/order-history'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminOrdersStore()
const checkout = useOrderStore()

// The countries, for correcting the address.
const [order] = await Promise.all([useOpenOrder(), usePageLoad(() => checkout.loadOptions())])

const isPartlyDone = computed(() => order.value?.status === 'paid' && order.value.toShip.length > 0
  && order.value.shipments.length + order.value.refunds.length > 0)
</script>

<template>
  <AdminScreen :title="`Order ${order?.number ?? ''}`" :back="{ href: store.listPath, label: 'Orders' }">
    <template v-if="order" #actions><AdminOrderActions :order="order" /></template>
    <template v-if="order">
      <p class="admin-intro row muted">
        <OrderStatus :status="order.status" :pickup="Boolean(order.pickup)" />
        <BaseDate :iso="order.placedAt" with-time />
      </p>
      <AdminOrderNotices :order="order" />
      <div class="admin-pair">
        <div class="stack">
          <section class="panel stack">
            <h2>Items</h2>
            <OrderLines :lines="order.lines" />
            <OrderTotals :totals="order" :currency="order.currency" />
            <OrderAccounts :order="order" />
            <p class="muted small">
              Payment: {{ order.paymentMethod }}{{ order.discountCode ? `. Code: ${order.discountCode}` : '' }}
            </p>
          </section>
          <section v-if="isPartlyDone" class="panel stack">
            <h2>Still to ship</h2>
            <div><p v-for="text in describeUnits(order, order.toShip)" :key="text">{{ text }}</p></div>
          </section>
          <OrderShipments v-slot="{ index }" class="panel" :order="order">
            <NuxtLink class="text-button" :to="`/admin/orders/${order.number}/slip?parcel=${index + 1}`">
              Slip for parcel {{ index + 1 }}
            </NuxtLink>
          </OrderShipments>
          <OrderDelivery class="panel" :order="order">
            <p>
              <a :href="`mailto:${encodeURIComponent(order.email)}`">{{ order.email }}</a> ·
              <NuxtLink v-if="order.customerId" :to="`/admin/orders?customer=${order.customerId}`">
                Their orders
              </NuxtLink>
              <span v-else class="muted">Guest</span>
            </p>
            <div><AdminOrderCorrect :order="order" /></div>
            <p v-if="!order.shippingMethod" class="muted">Nothing to ship</p>
          </OrderDelivery>
        </div>
        <div class="stack">
          <AdminOrderTimeline :order="order" />
          <AdminOrderMails :order="order" />
        </div>
      </div>
    </template>
  </AdminScreen>
</template>
