<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminRedirectsStore()

await usePageLoad(route => store.open(route.params.id))

const redirect = store.current

async function remove(): Promise<void> {
  if (redirect) await store.remove(redirect.id)
  await navigateTo(store.listPath)
}
</script>

<template>
  <AdminScreen
    :title="redirect ? t('Edit redirect') : t('New redirect')"
    :back="{ href: store.listPath, label: t('Redirects') }"
  >
    <template v-if="redirect" #actions>
      <AdminConfirm :label="t('Delete')" :question="t('Delete this redirect?')" :action="remove">
        <p>{{ t('Links to the old address may stop working.') }}</p>
      </AdminConfirm>
    </template>
    <AdminRedirectForm :redirect="redirect" />
  </AdminScreen>
</template>
