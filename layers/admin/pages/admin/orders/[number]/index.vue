<script setup lang="ts">
import { languageName } from '#shared/language-names'
import { describeUnits } from '#shared/order-history'
import { INVOICE } from '#shared/payment-offers'
import type { AdminOrder } from '#layers/admin/shared/orders'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const t = useTranslate()
const store = useAdminOrdersStore()
const checkout = useOrderStore()

// The countries, for correcting the address.
const [order] = await Promise.all([useOpenOrder(), usePageLoad(() => checkout.loadOptions())])

const isPartlyDone = computed(() => order.value?.status === 'paid' && order.value.toShip.length > 0
  && order.value.shipments.length + order.value.refunds.length > 0)

function paymentOf({ paymentMethod: provider, discountCode: code }: AdminOrder): string {
  const ownMethods: Record<string, string> = {
    [INVOICE]: t('Payment: invoice'), none: t('Payment: none'), test: t('Payment: test'),
  }
  const method = ownMethods[provider] ?? t('Payment: {provider}', { provider })
  return code ? `${method}. ${t('Code: {code}', { code })}` : method
}
</script>

<template>
  <AdminScreen
    :title="t('Order {number}', { number: order?.number ?? '' })"
    :back="{ href: store.listPath, label: t('Orders') }"
  >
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
            <h2>{{ t('Items') }}</h2>
            <OrderLines :lines="order.lines" />
            <OrderTotals :totals="order" :currency="order.currency" />
            <OrderAccounts :order="order" />
            <p class="muted small">{{ paymentOf(order) }}</p>
          </section>
          <section v-if="isPartlyDone" class="panel stack">
            <h2>{{ t('Still to ship') }}</h2>
            <div><p v-for="text in describeUnits(order, order.toShip)" :key="text">{{ text }}</p></div>
          </section>
          <OrderShipments v-slot="{ index }" class="panel" :order="order">
            <NuxtLink class="text-button" :to="`/admin/orders/${order.number}/slip?parcel=${index + 1}`">
              {{ t('Slip for parcel {number}', { number: index + 1 }) }}
            </NuxtLink>
          </OrderShipments>
          <OrderDelivery class="panel" :order="order">
            <p>
              <a :href="`mailto:${encodeURIComponent(order.email)}`">{{ order.email }}</a> ·
              <NuxtLink v-if="order.customerId" :to="`/admin/orders?customer=${order.customerId}`">
                {{ t('Their orders') }}
              </NuxtLink>
              <span v-else class="muted">{{ t('Guest') }}</span>
            </p>
            <p v-if="order.language" class="muted">
              {{ t('Language of the buyer’s mail: {language}', { language: languageName(order.language) }) }}
            </p>
            <div><AdminOrderCorrect :order="order" /></div>
            <p v-if="!order.shippingMethod" class="muted">{{ t('Nothing to ship') }}</p>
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
