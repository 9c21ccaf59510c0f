<script setup lang="ts">
import { hasFailedRefund } from '#shared/order-history'
import { INVOICE } from '#shared/payment-offers'
import { plural } from '#shared/text'
import type { Order } from '#shared/types/order'

const { order } = defineProps<{ order: Order }>()

const { path } = useRoute()
const money = useMoney()
const total = computed(() => money(order.total, order.currency))
const refundFailed = computed(() => hasFailedRefund(order.history))
</script>

<template>
  <template v-if="order.paymentState === 'open'">
    <p class="muted">
      We are holding your items for about half an hour. If you have just paid, it will show here shortly.
    </p>
    <OrderResume :path="path.replace(/\/$/, '')" :url="order.paymentUrl" />
  </template>
  <p v-else-if="order.paymentState === 'processing'" class="muted">
    Your payment is on its way, which can take a few days. We will write to {{ order.email }} when it arrives.
  </p>
  <template v-else-if="order.status === 'awaiting_payment'">
    <p class="muted">
      We will write to {{ order.email }}, and pack your order once it is paid.
      <template v-if="order.daysToPay">
        We keep your items for {{ plural(order.daysToPay, 'day') }} from the day of the order.
      </template>
    </p>
    <section v-if="order.instructions" class="panel stack">
      <h2>How to pay</h2>
      <p class="instructions">{{ order.instructions }}</p>
      <p>Please pay {{ total }}, and quote order {{ order.number }}.</p>
    </section>
  </template>
  <p v-else-if="order.status === 'paid'" class="muted">
    We will write to {{ order.email }} when {{ order.shipments.length ? 'the rest' : 'it' }} is
    {{ order.pickup ? 'ready to pick up' : 'on its way' }}.
  </p>
  <p v-else-if="order.paymentState === 'refund_due'" class="muted">
    Your payment reached us, but we can no longer fill this order. We will refund it in full.
  </p>
  <p v-else-if="order.paymentState === 'lapsed' && order.paymentMethod === INVOICE" class="muted">
    It was not paid in time, so there is nothing more to pay.
  </p>
  <p v-else-if="order.paymentState === 'lapsed'" class="muted">
    It was not paid, so we put its items back in <NuxtLink to="/cart">your cart</NuxtLink>.
  </p>
  <p v-else-if="order.status === 'cancelled'" class="muted">There is nothing to pay.</p>
  <p v-else-if="order.status === 'refunded' && order.total && !refundFailed" class="muted">
    The money can take several days to reach you.
  </p>
  <p v-if="refundFailed" class="muted">Your bank did not accept the refund. Please get in touch with us.</p>
</template>

<style scoped>
.instructions {
  white-space: pre-line;
  overflow-wrap: anywhere;
}
</style>
