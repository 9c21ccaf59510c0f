<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const shop = useShopStore()
const store = useAdminPagesStore()

await usePageLoad(route => store.open(route.params.id))

const page = store.current

/** The footer lists the pages. */
async function backToList(): Promise<void> {
  await shop.load()
  await navigateTo('/admin/pages')
}

async function remove(): Promise<void> {
  if (page) await store.remove(page.id)
  await backToList()
}
</script>

<template>
  <AdminScreen :title="page?.title ?? t('New page')" :back="{ href: store.listPath, label: t('Pages') }">
    <template v-if="page" #actions>
      <AdminConfirm :label="t('Delete')" :question="t('Delete “{name}”?', { name: page.title })" :action="remove" />
    </template>
    <AdminPageForm :page="page" :done="backToList" />
    <SitePlace v-if="page" :id="page.id" name="belowAdminRecord" kind="page" :version="page.version" />
  </AdminScreen>
</template>
