<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminMailStore()
const auth = useAuthStore()
const toast = useToastStore()

await usePageLoad(route => store.load(route.query))

async function sendTest(): Promise<void> {
  toast.show(`Your mail server took it. Look for it at ${await store.sendTest()}, also among the spam.`)
}
</script>

<template>
  <AdminScreen
    title="Unsent mail"
    intro="Where the fault may be the shop’s or its mail server’s, a mail is tried again for five days."
  >
    <template #actions>
      <AdminConfirm label="Send a test mail" :question="`Send it to ${auth.user?.email}?`" :action="sendTest" />
    </template>
    <template v-if="store.page?.total">
      <ul class="stack" aria-label="Unsent mail">
        <AdminUnsentMail v-for="mail in store.page.items" :key="mail.id" :mail="mail" />
      </ul>
      <BasePagination :of="store.page" :link-to="page => `/admin/mail?page=${page}`" />
    </template>
    <BaseEmpty v-else title="No mail has failed" role="status" />
  </AdminScreen>
</template>
