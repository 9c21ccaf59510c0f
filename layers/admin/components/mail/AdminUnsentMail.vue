<script setup lang="ts">
import * as v from 'valibot'
import { MAIL_KINDS, type UnsentMail } from '#layers/admin/shared/mail'

const { mail } = defineProps<{ mail: UnsentMail }>()

const t = useTranslate()
const store = useAdminMailStore()
const toast = useToastStore()
const form = useForm({ route: `POST /api/admin/mail/${mail.id}/resend`, schema: v.object({}), send })

async function send(): Promise<void> {
  await store.resend(mail.id)
  toast.show(t('It is on its way. If it fails again, it comes back to this list.'))
  // The focused button is about to be removed.
  document.querySelector('main')?.focus()
  await store.load(store.filter)
}
</script>

<template>
  <li class="admin-mail panel stack">
    <div>
      <h2>{{ t(MAIL_KINDS[mail.kind]) }}</h2>
      <p class="muted small">
        <template v-if="mail.orderNumber">
          <NuxtLink :to="`/admin/orders/${mail.orderNumber}`">{{
            t('Order {number}', { number: mail.orderNumber })
          }}</NuxtLink> ·
        </template>
        {{ mail.to }} · <BaseDate :iso="mail.queuedAt" with-time />
      </p>
    </div>
    <p>{{ t(mail.reason) }}</p>
    <p v-if="mail.retryAt" class="muted small">
      <BaseSentence :text="t('Next try: {date}')">
        <template #date><BaseDate :iso="mail.retryAt" with-time /></template>
      </BaseSentence>
    </p>
    <BaseForm v-else class="stack" :route="form.route" @submit="form.submit">
      <BaseFormProblem :problem="form.problem" />
      <div>
        <BaseButton look="outline" :busy="form.pending" :aria-label="t('Send again to {email}', { email: mail.to })">
          {{ t('Send again') }}
        </BaseButton>
      </div>
    </BaseForm>
  </li>
</template>
