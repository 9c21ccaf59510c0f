<script setup lang="ts">
import { hasFailedRefund } from '#shared/order-history'
import { INVOICE } from '#shared/payment-offers'
import type { Order } from '#shared/types/order'

const { order } = defineProps<{ order: Order }>()

const t = useTranslate()
const { path } = useRoute()
const money = useMoney()
const total = computed(() => money(order.total, order.currency))
const refundFailed = computed(() => hasFailedRefund(order.history))
const daysKept = computed(() => order.daysToPay && t(
  '{count, plural, one {We keep your items for # day from the day of the order.} '
  + 'other {We keep your items for # days from the day of the order.}}',
  { count: order.daysToPay },
))
const nextMail = computed(() => {
  const { email, pickup, shipments } = order
  if (shipments.length) {
    return pickup
      ? t('We will write to {email} when the rest is ready to pick up.', { email })
      : t('We will write to {email} when the rest is on its way.', { email })
  }
  return pickup
    ? t('We will write to {email} when it is ready to pick up.', { email })
    : t('We will write to {email} when it is on its way.', { email })
})
</script>

<template>
  <template v-if="order.paymentState === 'open'">
    <p class="muted">
      {{ t('We are holding your items for about half an hour. If you have just paid, it will show here shortly.') }}
    </p>
    <OrderResume :path="path.replace(/\/$/, '')" :url="order.paymentUrl" />
  </template>
  <p v-else-if="order.paymentState === 'processing'" class="muted">
    {{ t('Your payment is on its way, which can take a few days. We will write to {email} when it arrives.', {
      email: order.email,
    }) }}
  </p>
  <template v-else-if="order.status === 'awaiting_payment'">
    <p class="muted">
      {{ t('We will write to {email}, and pack your order once it is paid.', { email: order.email }) }}
      <template v-if="daysKept">{{ daysKept }}</template>
    </p>
    <section v-if="order.instructions" class="panel stack">
      <h2>{{ t('How to pay') }}</h2>
      <p class="instructions own-direction">{{ order.instructions }}</p>
      <p>{{ t('Please pay {total}, and quote order {number}.', { total, number: order.number }) }}</p>
    </section>
  </template>
  <p v-else-if="order.status === 'paid'" class="muted">{{ nextMail }}</p>
  <p v-else-if="order.paymentState === 'refund_due'" class="muted">
    {{ t('Your payment reached us, but we can no longer fill this order. We will refund it in full.') }}
  </p>
  <p v-else-if="order.paymentState === 'lapsed' && order.paymentMethod === INVOICE" class="muted">
    {{ t('It was not paid in time, so there is nothing more to pay.') }}
  </p>
  <p v-else-if="order.paymentState === 'lapsed'" class="muted">
    <BaseSentence :text="t('It was not paid, so we put its items back in <cart>your cart</cart>.')">
      <template #cart="{ text }"><NuxtLink to="/cart">{{ text }}</NuxtLink></template>
    </BaseSentence>
  </p>
  <p v-else-if="order.status === 'cancelled'" class="muted">{{ t('There is nothing to pay.') }}</p>
  <p v-else-if="order.status === 'refunded' && order.total && !refundFailed" class="muted">
    {{ t('The money can take several days to reach you.') }}
  </p>
  <p v-if="refundFailed" class="muted">{{ t('Your bank did not accept the refund. Please get in touch with us.') }}</p>
</template>

<style scoped>
.instructions {
  white-space: pre-line;
  overflow-wrap: anywhere;
}
</style>
