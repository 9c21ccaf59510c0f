<script setup lang="ts">
import * as v from 'valibot'
import { lineName } from '#shared/order-history'
import { readShortfalls, type Shortfall } from '#shared/shortfalls'
import { plural } from '#shared/text'
import type { OrderLine } from '#shared/types/order'

const REASONS: Record<Shortfall['reason'], string> = {
  removed: 'it is no longer for sale',
  sold_out: 'it has sold out',
  short: 'your cart has all that can be had',
  cart_full: 'your cart is full',
}

const { lines } = defineProps<{ lines: OrderLine[] }>()

const order = useOrderStore()
const { params, query } = useRoute()
const reference = String(params.reference)

const leftOut = shallowRef(typeof query.leftOut === 'string' ? readShortfalls(query.leftOut) : null)

const outcome = computed(() => lines.map(({ variantId, title, variantTitle, quantity }) => {
  const shortfall = leftOut.value?.find(other => other.variantId === variantId)
  if (!shortfall) return { added: quantity }
  const name = lineName({ title, variantTitle })
  const result = shortfall.added ? `${shortfall.added} of ${quantity} added` : 'left out'
  return { added: shortfall.added, note: `${name}: ${result}, as ${REASONS[shortfall.reason]}.` }
}))
const added = computed(() => outcome.value.reduce((sum, line) => sum + line.added, 0))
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
    <BaseButton look="outline" :busy="form.pending">Buy again</BaseButton>
    <BaseNotice v-if="leftOut" class="outcome stack" :kind="notes.length ? 'info' : 'success'">
      <p v-if="added">We added {{ plural(added, 'item') }} to <NuxtLink to="/cart">your cart</NuxtLink>.</p>
      <p v-else>Nothing was added to your cart.</p>
      <p v-for="note in notes" :key="note">{{ note }}</p>
    </BaseNotice>
  </BaseForm>
</template>

<style scoped>
.outcome {
  gap: var(--space-2);
}
</style>
