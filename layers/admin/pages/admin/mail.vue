<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const t = useTranslate()
const store = useAdminMailStore()
const auth = useAuthStore()
const toast = useToastStore()

await usePageLoad(route => store.load(route.query))

async function sendTest(): Promise<void> {
  const email = await store.sendTest()
  toast.show(t('Your mail server took it. Look for it at {email}, also among the spam.', { email }))
}
</script>

<template>
  <AdminScreen
    :title="t('Unsent mail')"
    :intro="t('Where the fault may be the shop’s or its mail server’s, a mail is tried again for five days.')"
  >
    <template #actions>
      <AdminConfirm
        :label="t('Send a test mail')"
        :question="t('Send it to {email}?', { email: auth.user?.email ?? '' })"
        :action="sendTest"
      />
    </template>
    <template v-if="store.page?.total">
      <ul class="stack" :aria-label="t('Unsent mail')">
        <AdminUnsentMail v-for="mail in store.page.items" :key="mail.id" :mail="mail" />
      </ul>
      <BasePagination :of="store.page" :link-to="page => `/admin/mail?page=${page}`" />
    </template>
    <BaseEmpty v-else :title="t('No mail has failed')" role="status" />
  </AdminScreen>
</template>
