<script setup lang="ts">
import type { OrderStatus } from '#shared/types/order'

const t = useTranslate()

const HEADINGS: Record<OrderStatus, string> = {
  awaiting_payment: t('Thank you for your order'),
  paid: t('Thank you for your order'),
  shipped: t('Your order has shipped'),
  cancelled: t('This order was cancelled'),
  refunded: t('This order was refunded'),
}

const store = useOrderStore()
const auth = useAuthStore()
const draft = useCheckoutDraftStore()
const { params, query } = useRoute()

const { current: order } = storeToRefs(store)
const unpaid = computed(() => order.value?.paymentState === 'open')
const heading = computed(() => {
  const { status = 'paid', pickup } = order.value ?? {}
  if (unpaid.value) return t('Waiting for your payment')
  return pickup && status === 'shipped' ? t('Your order is ready') : HEADINGS[status]
})

let pollTimer: ReturnType<typeof setInterval> | undefined
let isPolling = false

/** One request at a time: on a slow connection, each would abort the one before. */
async function pollPayment(): Promise<void> {
  if (isPolling || !unpaid.value) return
  isPolling = true
  await store.refresh(String(params.reference)).catch(() => undefined)
  isPolling = false
}

onMounted(() => {
  if (query.from !== 'payment') return
  // The checkout draft was kept in case the buyer cancelled the payment.
  draft.$reset()
  pollTimer = setInterval(pollPayment, 5000)
})
onUnmounted(() => clearInterval(pollTimer))

await usePageLoad(route => store.load(String(route.params.reference)))

useSeoMeta({ title: () => t('Order {number}', { number: order.value?.number ?? '' }), robots: 'noindex' })
</script>

<template>
  <div class="page narrow">
    <div v-if="order" class="with-aside">
      <div class="stack loose">
        <div class="stack">
          <p class="eyebrow">
            {{ t('Order {number}', { number: order.number }) }} · <BaseDate :iso="order.placedAt" />
          </p>
          <h1>{{ heading }}</h1>
          <p aria-live="polite"><OrderStatus :status="order.status" :pickup="Boolean(order.pickup)" /></p>
          <OrderNextStep :order="order" />
          <p v-if="!auth.user" class="muted">
            {{ t('Keep the address of this page: it is your way back to this order.') }}
          </p>
        </div>
        <div class="facts">
          <div class="stack loose">
            <OrderShipments :order="order" />
            <OrderDelivery :order="order" />
          </div>
          <section class="stack">
            <h2>{{ t('History') }}</h2>
            <OrderTimeline :history="order.history" :pickup="Boolean(order.pickup)" />
          </section>
        </div>
        <OrderWithdrawal v-if="order.withdrawal" :withdrawal="order.withdrawal" :email="order.email" />
        <SitePlace name="belowOrder" :order="order" />
        <div v-if="!unpaid" class="row">
          <BaseButton href="/products">{{ t('Keep shopping') }}</BaseButton>
          <BaseButton v-if="auth.user" href="/account" look="outline">{{ t('All your orders') }}</BaseButton>
        </div>
      </div>
      <section class="panel stack">
        <h2>{{ t('Your order') }}</h2>
        <OrderLines :lines="order.lines" />
        <OrderTotals :totals="order" :currency="order.currency" />
        <p v-if="order.discountCode" class="muted small">
          {{ t('With the code {code}', { code: order.discountCode }) }}
        </p>
        <OrderAccounts :order="order" />
        <OrderBuyAgain v-if="!unpaid && order.paymentState !== 'lapsed'" :lines="order.lines" />
      </section>
    </div>
  </div>
</template>

<style scoped>
.facts {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr));
  gap: var(--space-6);
  align-items: start;
}
</style>
