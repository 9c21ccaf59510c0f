<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminMailStore()

await usePageLoad(route => store.load(route.query))
</script>

<template>
  <AdminScreen
    title="Unsent mail"
    intro="Where the fault may be the shop’s or its mail server’s, a mail is tried again for five days."
  >
    <template v-if="store.page?.total">
      <ul class="stack" aria-label="Unsent mail">
        <AdminUnsentMail v-for="mail in store.page.items" :key="mail.id" :mail="mail" />
      </ul>
      <BasePagination :of="store.page" :link-to="page => `/admin/mail?page=${page}`" />
    </template>
    <BaseEmpty v-else title="No mail has failed" role="status" />
  </AdminScreen>
</template>
