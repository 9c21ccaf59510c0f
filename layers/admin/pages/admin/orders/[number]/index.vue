<script setup lang="ts">
import { hasFailedRefund } from '#shared/order-history'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminOrdersStore()
const order = await useOpenOrder()
</script>

<template>
  <AdminScreen :title="`Order ${order?.number ?? ''}`" :back="{ href: store.listPath, label: 'Orders' }">
    <template v-if="order" #actions><AdminOrderActions :order="order" /></template>
    <template v-if="order">
      <p class="admin-intro row muted">
        <OrderStatus :status="order.status" /> <BaseDate :iso="order.placedAt" with-time />
      </p>
      <BaseNotice v-if="order.paymentState === 'refund_due'">
        The buyer has paid, but this order cannot be filled. Please refund it.
      </BaseNotice>
      <BaseNotice v-if="hasFailedRefund(order.history)">
        A refund did not reach the buyer. Repay them another way, and record that here.
      </BaseNotice>
      <div class="admin-pair">
        <section class="panel stack">
          <h2>Items</h2>
          <OrderLines :lines="order.lines" />
          <OrderTotals :totals="order" :currency="order.currency" />
          <p class="muted small">
            Payment: {{ order.paymentMethod }}{{ order.discountCode ? `. Code: ${order.discountCode}` : '' }}
          </p>
        </section>
        <div class="stack">
          <section class="panel stack">
            <h2>Delivery</h2>
            <AddressText :address="{ ...order.address, country: order.countryName }" />
            <p>
              <a :href="`mailto:${encodeURIComponent(order.email)}`">{{ order.email }}</a> ·
              <NuxtLink v-if="order.customerId" :to="`/admin/orders?customer=${order.customerId}`">
                Their orders
              </NuxtLink>
              <span v-else class="muted">Guest</span>
            </p>
            <p class="muted">
              {{ order.shippingMethod ?? 'Nothing to ship' }}{{ order.tracking ? `, tracking ${order.tracking}` : '' }}
            </p>
          </section>
          <section class="panel stack">
            <h2>History</h2>
            <OrderTimeline :history="order.history" />
          </section>
        </div>
      </div>
    </template>
  </AdminScreen>
</template>
