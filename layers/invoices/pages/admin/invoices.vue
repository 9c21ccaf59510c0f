<script setup lang="ts">
import { documentName } from '#shared/order-history'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminInvoicesStore()
const settings = useAdminSettingsStore()
const money = useMoney()

await usePageLoad(route => Promise.all([store.load(route.query), store.loadMonths(), settings.load('orders')]))
</script>

<template>
  <AdminScreen title="Invoices" intro="Each paid order has an invoice, and each refund a credit note.">
    <BaseNotice v-if="!settings.groups.orders?.seller?.name" kind="warning">
      None is issued until you <NuxtLink to="/admin/business">set the seller’s details</NuxtLink>.
    </BaseNotice>
    <AdminInvoiceMonths v-if="store.months.length" :months="store.months" />
    <BaseNotice v-if="store.filter.month" kind="info">
      These are from {{ store.filter.month }}.
      <NuxtLink to="/admin/invoices" :aria-current="undefined">Show all</NuxtLink>
    </BaseNotice>
    <AdminTable
      v-slot="{ row }"
      class="admin-order-list"
      :page="store.page"
      label="Documents"
      :columns="['Document', 'Date', 'Customer', 'Order', 'Total']"
      :numeric="['Total']"
      empty="No invoices yet"
    >
      <th scope="row"><NuxtLink :to="row.path">{{ documentName(row) }}</NuxtLink></th>
      <td>{{ row.issuedOn }}</td>
      <td>{{ row.buyer }}</td>
      <td><NuxtLink :to="`/admin/orders/${row.orderNumber}`">Order {{ row.orderNumber }}</NuxtLink></td>
      <td class="numeric">{{ money(row.kind === 'invoice' ? row.total : -row.total, row.currency) }}</td>
    </AdminTable>
    <AdminLateInvoice v-if="settings.groups.orders?.seller?.name" />
  </AdminScreen>
</template>
