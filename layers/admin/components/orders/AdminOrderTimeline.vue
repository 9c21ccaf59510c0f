<script setup lang="ts">
import type { PrivateEventKind } from '#shared/types/order'
import { type AdminOrder, OrderNote, type TimelineEntry } from '#layers/admin/shared/orders'

const { order } = defineProps<{ order: AdminOrder }>()

const PRIVATE_LABELS: Record<PrivateEventKind, string> = {
  note: 'Private note',
  mail_resent: 'Mail sent again',
  reminded: 'Reminded to pay',
  refund_refused: 'A refund was refused',
}
/** Who does each of these, when it is not an administrator. */
const OTHER_ACTORS: Partial<Record<TimelineEntry['kind'], string>> = {
  placed: 'the buyer',
  given_up: 'the buyer',
  withdrawal: 'the buyer',
  expired: 'the shop, automatically',
  reminded: 'the shop, automatically',
}
const PROVIDER_EVENTS = ['declined', 'processing', 'wrong_amount', 'paid', 'failed', 'revived']

const store = useAdminOrdersStore()
const toast = useToastStore()

const isPrivate = (kind: TimelineEntry['kind']): kind is PrivateEventKind => kind in PRIVATE_LABELS
const entries = computed(() => order.timeline.map(({ kind, at, by, detail }) => {
  const ofProvider = order.paymentState && (PROVIDER_EVENTS.includes(kind) || kind.startsWith('refund_'))
  const facts = { at, detail, by: by ?? OTHER_ACTORS[kind] ?? (ofProvider ? 'the payment provider' : null) }
  return isPrivate(kind) ? { ...facts, label: PRIVATE_LABELS[kind] } : { ...facts, kind }
}))

const form: Form = useForm({
  route: `POST /api/admin/orders/${order.number}/notes`,
  schema: OrderNote,
  async send(input) {
    await store.addNote(order.number, input)
    form.values = {}
    toast.show('The note is saved.')
  },
})
</script>

<template>
  <section class="panel stack">
    <h2>History</h2>
    <OrderTimeline v-slot="{ entry }" :history="entries" :pickup="Boolean(order.pickup)">
      <span v-if="entry.by" class="muted small">By {{ entry.by }}</span>
      <span v-if="entry.detail" class="admin-detail small">{{ entry.detail }}</span>
    </OrderTimeline>
    <BaseForm class="stack" :route="form.route" @submit="form.submit">
      <BaseField name="text" label="Private note" :rows="2" hint="The buyer never sees it." />
      <BaseFormProblem :problem="form.problem" />
      <div><BaseButton look="outline" :busy="form.pending">Add note</BaseButton></div>
    </BaseForm>
  </section>
</template>
