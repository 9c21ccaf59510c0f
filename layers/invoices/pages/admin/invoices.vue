<script setup lang="ts">
import { documentName } from '#shared/order-history'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminInvoicesStore()
const settings = useAdminSettingsStore()
const money = useMoney()
// A document opens in its buyer's language, and another language is another page load.
const hasOtherLanguages = useLanguage().offered.length > 1

await usePageLoad(route => Promise.all([store.load(route.query), store.loadMonths(), settings.load('orders')]))
</script>

<template>
  <AdminScreen :title="t('Invoices')" :intro="t('Each paid order has an invoice, and each refund a credit note.')">
    <BaseNotice v-if="!settings.groups.orders?.seller?.name" kind="warning">
      <BaseSentence :text="t('None is issued until you <link>set the seller’s details</link>.')">
        <template #link="{ text }"><NuxtLink to="/admin/business">{{ text }}</NuxtLink></template>
      </BaseSentence>
    </BaseNotice>
    <AdminInvoiceMonths v-if="store.months.length" :months="store.months" />
    <BaseNotice v-if="store.filter.month" kind="info">
      {{ t('These are from {month}.', { month: store.filter.month }) }}
      <NuxtLink to="/admin/invoices" :aria-current="undefined">{{ t('Show all') }}</NuxtLink>
    </BaseNotice>
    <AdminTable
      v-slot="{ row }"
      class="admin-order-list"
      :page="store.page"
      :label="t('Documents')"
      :columns="[t('Document'), t('Date'), t('Customer'), t('Order'), t('Total')]"
      :numeric="[t('Total')]"
      :empty="t('No invoices yet')"
    >
      <th scope="row"><NuxtLink :to="row.path" :external="hasOtherLanguages">{{ documentName(row, t) }}</NuxtLink></th>
      <td>{{ row.issuedOn }}</td>
      <td><bdi>{{ row.buyer }}</bdi></td>
      <td>
        <NuxtLink :to="`/admin/orders/${row.orderNumber}`">
          {{ t('Order {number}', { number: row.orderNumber }) }}
        </NuxtLink>
      </td>
      <td class="numeric">{{ money(row.kind === 'invoice' ? row.total : -row.total, row.currency) }}</td>
    </AdminTable>
    <AdminLateInvoice v-if="settings.groups.orders?.seller?.name" />
  </AdminScreen>
</template>
