<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminCustomersStore()
const money = useMoney()

await usePageLoad(route => store.load(route.query))
</script>

<template>
  <AdminScreen title="Customers" intro="Everyone with an account. Guests are found by their email among the orders.">
    <AdminFilters :filter="store.filter" search="Name or email" />
    <AdminTable
      v-slot="{ row }"
      :page="store.page"
      label="Accounts"
      :columns="['Name', 'Email', 'Joined', 'Orders', 'Spent']"
      :numeric="['Orders', 'Spent']"
      empty="No customers yet"
    >
      <th scope="row">{{ row.name }} <span v-if="row.role === 'admin'" class="admin-tag">Administrator</span></th>
      <td><a :href="`mailto:${encodeURIComponent(row.email)}`">{{ row.email }}</a></td>
      <td><BaseDate :iso="row.joinedAt" /></td>
      <td class="numeric">
        <NuxtLink :to="`/admin/orders?customer=${row.id}`" :aria-label="`${row.orders} orders of ${row.name}`">
          {{ row.orders }}
        </NuxtLink>
      </td>
      <td class="numeric">{{ money(row.spent) }}</td>
    </AdminTable>
  </AdminScreen>
</template>
