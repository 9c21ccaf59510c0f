<script setup lang="ts">
import * as v from 'valibot'
import { lineName } from '#shared/order-history'
import { readShortfalls, type Shortfall } from '#shared/shortfalls'
import type { OrderLine } from '#shared/types/order'

const { lines } = defineProps<{ lines: OrderLine[] }>()

const t = useTranslate()
const order = useOrderStore()
const { params, query } = useRoute()
const reference = String(params.reference)

const leftOut = shallowRef(typeof query.leftOut === 'string' ? readShortfalls(query.leftOut) : null)

function noteOf({ reason, added }: Shortfall, line: OrderLine): string {
  const values = { product: lineName(line), added, quantity: line.quantity }
  if (reason === 'removed') return t('{product}: left out, as it is no longer for sale.', values)
  if (reason === 'sold_out') return t('{product}: left out, as it has sold out.', values)
  if (reason === 'cart_full') return t('{product}: left out, as your cart is full.', values)
  return added
    ? t('{product}: {added} of {quantity} added, as your cart has all that can be had.', values)
    : t('{product}: left out, as your cart has all that can be had.', values)
}

const outcome = computed(() => lines.map((line) => {
  const shortfall = leftOut.value?.find(other => other.variantId === line.variantId)
  return shortfall ? { added: shortfall.added, note: noteOf(shortfall, line) } : { added: line.quantity }
}))
const added = computed(() => outcome.value.reduce((sum, line) => sum + line.added, 0))
const addedText = computed(() => t(
  '{count, plural, one {We added # item to <cart>your cart</cart>.} '
  + 'other {We added # items to <cart>your cart</cart>.}}',
  { count: added.value },
))
const notes = computed(() => outcome.value.flatMap(line => line.note ?? []))

const form = useForm({
  route: `POST /api/orders/${encodeURIComponent(reference)}/buy-again`,
  schema: v.object({}),
  async send() {
    leftOut.value = null
    leftOut.value = await order.buyAgain(reference)
    await nextTick()
    document.querySelector<HTMLElement>('#buy-again [role=status]')?.focus()
  },
})
</script>

<template>
  <BaseForm id="buy-again" class="stack" :route="form.route" @submit="form.submit">
    <BaseFormProblem :problem="form.problem" />
    <BaseButton look="outline" :busy="form.pending">{{ t('Buy again') }}</BaseButton>
    <BaseNotice v-if="leftOut" class="outcome stack" :kind="notes.length ? 'info' : 'success'">
      <p v-if="added">
        <BaseSentence :text="addedText">
          <template #cart="{ text }"><NuxtLink to="/cart">{{ text }}</NuxtLink></template>
        </BaseSentence>
      </p>
      <p v-else>{{ t('Nothing was added to your cart.') }}</p>
      <p v-for="note in notes" :key="note">{{ note }}</p>
    </BaseNotice>
  </BaseForm>
</template>

<style scoped>
.outcome {
  gap: var(--space-2);
}
</style>
