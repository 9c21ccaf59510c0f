<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminRedirectsStore()

await usePageLoad(route => store.load(route.query))

const hasNone = computed(() => !store.page?.total && !store.filter.q)
</script>

<template>
  <AdminScreen :title="t('Redirects')" :intro="t('Send visitors and search engines from an old address to a new one.')">
    <template #actions>
      <BaseButton href="/admin/import" look="outline">{{ t('Import a file') }}</BaseButton>
      <BaseButton href="/admin/redirects/new">{{ t('New redirect') }}</BaseButton>
    </template>
    <BaseEmpty v-if="hasNone" :title="t('No redirects yet')">
      <p>{{ t('When you change the address of a product, category or page, the old one keeps working by itself.') }}</p>
      <p>{{ t('So do the addresses that imported products had on Shopify, WooCommerce, Wix or Squarespace.') }}</p>
      <p>{{ t('Add a redirect for any other old address, or import the redirect file from Shopify.') }}</p>
    </BaseEmpty>
    <template v-else>
      <AdminFilters :filter="store.filter" :search="t('Find an address')" />
      <AdminTable
        v-slot="{ row }"
        class="admin-redirects"
        :page="store.page"
        :label="t('Your redirects')"
        :columns="[t('Old address'), t('New address', { context: 'web' })]"
        :empty="t('No redirects yet')"
      >
        <th scope="row"><NuxtLink :to="`/admin/redirects/${row.id}`" dir="ltr">{{ row.from }}</NuxtLink></th>
        <td><span dir="ltr">{{ row.to }}</span></td>
      </AdminTable>
    </template>
  </AdminScreen>
</template>
