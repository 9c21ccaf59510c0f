<script setup lang="ts">
import { problemOf } from '#shared/errors'
import type { AdminOrder } from '#layers/admin/shared/orders'

const { order } = defineProps<{ order: AdminOrder }>()

const t = useTranslate()
const store = useAdminOrdersStore()
const toast = useToastStore()

const busy = ref(false)
const errorMessage = ref('')

async function resend({ kind, about, label }: AdminOrder['mails'][number]): Promise<void> {
  if (busy.value) return
  busy.value = true
  errorMessage.value = ''
  await store.resend(order.number, { kind, about })
    .then(() => toast.show(t('{mail}: it is on its way.', { mail: label })))
    .catch(error => errorMessage.value = problemOf(error, t).message)
  busy.value = false
}
</script>

<template>
  <section v-if="order.mails.length" class="panel stack">
    <h2>{{ t('Mails') }}</h2>
    <ul class="admin-rows">
      <li v-for="mail in order.mails" :key="mail.label">
        {{ mail.label }}
        <button class="text-button" @click="resend(mail)">
          {{ t('Send again') }}<span class="visually-hidden">: {{ mail.label }}</span>
        </button>
      </li>
    </ul>
    <BaseNotice v-if="errorMessage">{{ errorMessage }}</BaseNotice>
  </section>
</template>
