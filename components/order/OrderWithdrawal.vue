<script setup lang="ts">
import { Withdrawal } from '#shared/schemas/checkout'
import type { OrderWithdrawal } from '#shared/types/order'

const { withdrawal, email } = defineProps<{ withdrawal: OrderWithdrawal, email: string }>()

const order = useOrderStore()
const reference = String(useRoute().params.reference)
const id = useId()

const form = useForm({
  route: `POST /api/orders/${encodeURIComponent(reference)}/withdraw`,
  schema: Withdrawal,
  async send(input) {
    await order.withdraw(reference, input)
    await nextTick()
    document.getElementById(id)?.focus()
  },
})
</script>

<template>
  <BaseNotice v-if="withdrawal.at" :id="id" kind="success">
    <BaseSentence :text="t('We received your withdrawal on {date}, and sent a copy to {email}.')">
      <template #date><BaseDate :iso="withdrawal.at" with-time /></template>
      <template #email><bdi>{{ email }}</bdi></template>
    </BaseSentence>
  </BaseNotice>
  <BaseFormProblem v-else-if="!withdrawal.open" :problem="form.problem" />
  <BaseDisclosure v-else class="panel" :label="t('Withdraw from this order')" :fields="['message']">
    <p class="muted small">
      {{ t('You need give no reason.') }}
      <!-- A time without a zone is the browser's own, so the day stays the same. -->
      <BaseSentence v-if="withdrawal.lastDay" :text="t('The last day is {date}.')">
        <template #date><BaseDate :iso="`${withdrawal.lastDay}T12:00`" /></template>
      </BaseSentence>
      {{ t('We confirm it by mail to {email}, and then tell you how to return what you have received.', { email }) }}
    </p>
    <BaseForm class="stack" :route="form.route" @submit="form.submit">
      <BaseField
        name="message"
        :label="t('Message (optional)')"
        :rows="3"
        :hint="t('If you keep some items, say which.')"
      />
      <BaseFormProblem :problem="form.problem" />
      <div><BaseButton :busy="form.pending">{{ t('Confirm withdrawal') }}</BaseButton></div>
    </BaseForm>
  </BaseDisclosure>
</template>
