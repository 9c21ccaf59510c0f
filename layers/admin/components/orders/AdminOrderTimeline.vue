<script setup lang="ts">
import type { PrivateEventKind } from '#shared/types/order'
import { type AdminOrder, OrderNote, type TimelineEntry } from '#layers/admin/shared/orders'

const { order } = defineProps<{ order: AdminOrder }>()

const t = useTranslate()

const PRIVATE_LABELS: Record<PrivateEventKind, string> = {
  note: t('Private note'),
  mail_resent: t('Mail sent again'),
  reminded: t('Reminded to pay'),
  refund_refused: t('A refund was refused'),
}
/** Who does each of these, when it is not an administrator. */
const OTHER_ACTORS: Partial<Record<TimelineEntry['kind'], string>> = {
  placed: t('By the buyer'),
  given_up: t('By the buyer'),
  withdrawal: t('By the buyer'),
  expired: t('By the shop, automatically'),
  reminded: t('By the shop, automatically'),
}
const PROVIDER_EVENTS = ['declined', 'processing', 'wrong_amount', 'paid', 'failed', 'revived']

const store = useAdminOrdersStore()
const toast = useToastStore()

const isPrivate = (kind: TimelineEntry['kind']): kind is PrivateEventKind => kind in PRIVATE_LABELS
const entries = computed(() => order.timeline.map(({ kind, at, by, detail }) => {
  const ofProvider = order.paymentState && (PROVIDER_EVENTS.includes(kind) || kind.startsWith('refund_'))
  const byOther = OTHER_ACTORS[kind] ?? (ofProvider ? t('By the payment provider') : null)
  const facts = { at, detail, by: by ? t('By {name}', { name: by }) : byOther }
  return isPrivate(kind) ? { ...facts, label: PRIVATE_LABELS[kind] } : { ...facts, kind }
}))

const form: Form = useForm({
  route: `POST /api/admin/orders/${order.number}/notes`,
  schema: OrderNote,
  async send(input) {
    await store.addNote(order.number, input)
    form.values = {}
    toast.show(t('The note is saved.'))
  },
})
</script>

<template>
  <section class="panel stack">
    <h2>{{ t('History') }}</h2>
    <OrderTimeline v-slot="{ entry }" :history="entries" :pickup="Boolean(order.pickup)">
      <span v-if="entry.by" class="muted small">{{ entry.by }}</span>
      <span v-if="entry.detail" class="admin-detail small">{{ entry.detail }}</span>
    </OrderTimeline>
    <BaseForm class="stack" :route="form.route" @submit="form.submit">
      <BaseField name="text" :label="t('Private note')" :rows="2" :hint="t('The buyer never sees it.')" />
      <BaseFormProblem :problem="form.problem" />
      <div><BaseButton look="outline" :busy="form.pending">{{ t('Add note') }}</BaseButton></div>
    </BaseForm>
  </section>
</template>
