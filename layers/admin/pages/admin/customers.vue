<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminCustomersStore()
const money = useMoney()

await usePageLoad(route => store.load(route.query))
</script>

<template>
  <AdminScreen
    :title="t('Customers')"
    :intro="t('Everyone with an account. Guests are found by their email among the orders.')"
  >
    <AdminFilters :filter="store.filter" :search="t('Name or email')" />
    <AdminTable
      v-slot="{ row }"
      :page="store.page"
      :label="t('Accounts')"
      :columns="[t('Name'), t('Email'), t('Joined'), t('Orders'), t('Spent')]"
      :numeric="[t('Orders'), t('Spent')]"
      :empty="t('No customers yet')"
    >
      <th scope="row">
        {{ row.name }} <span v-if="row.role === 'admin'" class="admin-tag">{{ t('Administrator') }}</span>
      </th>
      <td><a :href="`mailto:${encodeURIComponent(row.email)}`">{{ row.email }}</a></td>
      <td><BaseDate :iso="row.joinedAt" /></td>
      <td class="numeric">
        <NuxtLink
          :to="`/admin/orders?customer=${row.id}`"
          :aria-label="t('{count, plural, other {# orders of {name}}}', { count: row.orders, name: row.name })"
        >
          {{ row.orders }}
        </NuxtLink>
      </td>
      <td class="numeric">{{ money(row.spent) }}</td>
    </AdminTable>
  </AdminScreen>
</template>
