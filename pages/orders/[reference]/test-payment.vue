<script setup lang="ts">
import { TestPayment } from '#shared/schemas/checkout'

const t = useTranslate()
const store = useOrderStore()
const shop = useShopStore()
const money = useMoney()
const reference = String(useRoute().params.reference)
const path = `/orders/${encodeURIComponent(reference)}`

const { current: order } = storeToRefs(store)
const declines = computed(() => order.value?.history.filter(event => event.kind === 'declined').length)

const form = useForm({
  route: `POST /api/orders/${encodeURIComponent(reference)}/test-payment`,
  schema: TestPayment,
  send: async answer => navigateTo(await store.answerTestPayment(reference, answer), { replace: true }),
})

useSeoMeta({ title: t('Test payment'), robots: 'noindex' })

await usePageLoad(async () => {
  await store.load(reference)
  if (!shop.info.demo || order.value?.paymentMethod !== 'test') {
    throw createError({ status: 404, message: t('This order has no test payment.') })
  }
})
</script>

<template>
  <div class="page">
    <div v-if="order" class="terminal panel stack">
      <p class="eyebrow">{{ t('Sample shop · order {number}', { number: order.number }) }}</p>
      <h1>{{ t('Test payment') }}</h1>
      <p class="muted">
        {{ t('This page stands in for a payment provider. It asks for no card, and no money moves.') }}
      </p>
      <p class="amount">{{ money(order.total, order.currency) }}</p>
      <template v-if="order.paymentState === 'open' || form.pending">
        <BaseForm class="stack" :route="form.route" @submit="form.submit">
          <BaseFormProblem :problem="form.problem" />
          <BaseNotice v-if="declines" :key="declines">
            {{ t('The payment was declined. Your items are still held: try again.') }}
          </BaseNotice>
          <BaseButton name="answer" value="approve">{{ t('Approve payment') }}</BaseButton>
          <BaseButton name="answer" value="decline" look="outline">{{ t('Decline payment') }}</BaseButton>
        </BaseForm>
        <OrderResume class="way-out" :path="path" />
      </template>
      <p v-else>
        <BaseSentence :text="t('This payment is closed. <order>See the order</order>.')">
          <template #order="{ text }"><NuxtLink :to="path">{{ text }}</NuxtLink></template>
        </BaseSentence>
      </p>
    </div>
  </div>
</template>

<style scoped>
.terminal {
  max-width: 28rem;
  margin-inline: auto;
  border: 2px dashed var(--edge);
}

.amount {
  font-size: 2rem;
  font-weight: 600;
}

.way-out {
  padding-top: var(--space-4);
  border-top: 1px solid var(--line);
}

.way-out :deep(button) {
  flex: 1;
}
</style>
