<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const STATUSES = {
  '': 'All orders',
  'waiting': 'Waiting for you',
  'awaiting_payment': 'Awaiting payment',
  'paid': 'Paid, to ship',
  'shipped': 'Shipped',
  'cancelled': 'Cancelled',
  'refunded': 'Refunded',
  'refund_due': 'Refund due',
  'withdrawal': 'Withdrawn, to answer',
}

const store = useAdminOrdersStore()
const money = useMoney()

await usePageLoad(route => store.load(route.query))
</script>

<template>
  <AdminScreen title="Orders">
    <template #actions><BaseButton href="/admin/orders/new">New order</BaseButton></template>
    <AdminFilters
      :filter="store.filter"
      search="Number, name or email"
      :choices="[{ name: 'status', label: 'Status', options: STATUSES }]"
    />
    <BaseNotice v-if="store.filter.customer" kind="info">
      These are one customer’s orders. <NuxtLink to="/admin/orders" :aria-current="undefined">Show everyone’s</NuxtLink>
    </BaseNotice>
    <AdminTable
      v-slot="{ row }"
      class="admin-order-list"
      :page="store.page"
      label="Order list"
      :columns="['Order', 'Placed', 'Customer', 'Status', 'Total']"
      :numeric="['Total']"
      empty="No orders yet"
    >
      <th scope="row"><NuxtLink :to="`/admin/orders/${row.number}`">{{ row.number }}</NuxtLink></th>
      <td><BaseDate :iso="row.placedAt" with-time /></td>
      <td>{{ row.name }} <div class="muted small">{{ row.email }}</div></td>
      <td>
        <div class="admin-tags">
          <OrderStatus :status="row.status" />
          <span v-if="row.refundDue" class="admin-tag">Refund due</span>
          <span v-if="row.refunded && row.status !== 'refunded'" class="admin-tag">Partly refunded</span>
          <span v-if="row.withdrawn" class="admin-tag">Withdrawn</span>
        </div>
      </td>
      <td class="numeric">{{ money(row.total, row.currency) }}</td>
    </AdminTable>
  </AdminScreen>
</template>
