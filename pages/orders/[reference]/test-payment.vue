<script setup lang="ts">
import { TestPayment } from '#shared/schemas/checkout'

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

useSeoMeta({ title: 'Test payment', robots: 'noindex' })

await usePageLoad(async () => {
  await store.load(reference)
  if (!shop.info.demo || order.value?.paymentMethod !== 'test') {
    throw createError({ status: 404, message: 'This order has no test payment.' })
  }
})
</script>

<template>
  <div class="page">
    <div v-if="order" class="terminal panel stack">
      <p class="eyebrow">Sample shop · order {{ order.number }}</p>
      <h1>Test payment</h1>
      <p class="muted">This page stands in for a payment provider. It asks for no card, and no money moves.</p>
      <p class="amount">{{ money(order.total, order.currency) }}</p>
      <template v-if="order.paymentState === 'open' || form.pending">
        <BaseForm class="stack" :route="form.route" @submit="form.submit">
          <BaseFormProblem :problem="form.problem" />
          <BaseNotice v-if="declines" :key="declines">
            The payment was declined. Your items are still held: try again.
          </BaseNotice>
          <BaseButton name="answer" value="approve">Approve payment</BaseButton>
          <BaseButton name="answer" value="decline" look="outline">Decline payment</BaseButton>
        </BaseForm>
        <OrderResume class="way-out" :path="path" />
      </template>
      <p v-else>This payment is closed. <NuxtLink :to="path">See the order</NuxtLink>.</p>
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
