<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const t = useTranslate()
const store = useAdminOrdersStore()
const money = useMoney()

const statuses = {
  '': t('All orders'),
  'waiting': t('Waiting for you'),
  'awaiting_payment': t('Awaiting payment'),
  'paid': t('Paid, to ship'),
  'shipped': t('Shipped'),
  'cancelled': t('Cancelled'),
  'refunded': t('Refunded'),
  'refund_due': t('Refund due'),
  'withdrawal': t('Withdrawn, to answer'),
}

await usePageLoad(route => store.load(route.query))
</script>

<template>
  <AdminScreen :title="t('Orders')">
    <template #actions><BaseButton href="/admin/orders/new">{{ t('New order') }}</BaseButton></template>
    <AdminFilters
      :filter="store.filter"
      :search="t('Number, name or email')"
      :choices="[{ name: 'status', label: t('Status'), options: statuses }]"
    />
    <BaseNotice v-if="store.filter.customer" kind="info">
      {{ t('These are one customer’s orders.') }}
      <NuxtLink to="/admin/orders" :aria-current="undefined">{{ t('Show everyone’s') }}</NuxtLink>
    </BaseNotice>
    <AdminTable
      v-slot="{ row }"
      class="admin-order-list"
      :page="store.page"
      :label="t('Order list')"
      :columns="[t('Order'), t('Placed'), t('Customer'), t('Status'), t('Total')]"
      :numeric="[t('Total')]"
      :empty="t('No orders yet')"
    >
      <th scope="row"><NuxtLink :to="`/admin/orders/${row.number}`">{{ row.number }}</NuxtLink></th>
      <td><BaseDate :iso="row.placedAt" with-time /></td>
      <td>{{ row.name }} <div class="muted small">{{ row.email }}</div></td>
      <td>
        <div class="admin-tags">
          <OrderStatus :status="row.status" />
          <span v-if="row.refundDue" class="admin-tag">{{ t('Refund due') }}</span>
          <span v-if="row.refunded && row.status !== 'refunded'" class="admin-tag">{{ t('Partly refunded') }}</span>
          <span v-if="row.withdrawn" class="admin-tag">{{ t('Withdrawn') }}</span>
        </div>
      </td>
      <td class="numeric">{{ money(row.total, row.currency) }}</td>
    </AdminTable>
  </AdminScreen>
</template>
