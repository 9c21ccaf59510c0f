<script setup lang="ts">
import { formatNumber } from '#shared/numbers'
import { documentName } from '#shared/order-history'
import type { DocumentView } from '../shared/types'

// Shows only what the document stored, and nothing of the shop as it is today.
const { document } = defineProps<{ document: DocumentView }>()

const shop = useShopStore()
const format = useMoney()
const money = (amount: number): string => format(amount, document.currency)
const nameOf = (key: string): string => document.names[key] ?? key

const amends = computed(() => document.amends)
const tax = computed(() => document.taxes.reduce((sum, rate) => sum + rate.tax, 0))
</script>

<template>
  <article class="document">
    <div class="document-head">
      <h1>{{ documentName(document, t) }}</h1>
      <dl>
        <dt>{{ t('Date of issue') }}</dt><dd>{{ nameOf(document.issuedOn) }}</dd>
        <dt>{{ amends ? t('Refunded on') : t('Paid on') }}</dt><dd>{{ nameOf(document.paidOn) }}</dd>
        <dt>{{ t('Order') }}</dt><dd>{{ document.orderNumber }}</dd>
        <template v-if="amends">
          <dt>{{ t('Amends') }}</dt>
          <dd>
            {{ t('Invoice {number} of {date}', { number: amends.number, date: nameOf(amends.issuedOn) }) }}
          </dd>
        </template>
      </dl>
    </div>
    <div class="document-parties">
      <section>
        <h2 class="eyebrow">{{ t('Seller') }}</h2>
        <p><strong><bdi>{{ document.seller.name }}</bdi></strong></p>
        <address class="document-typed"><bdi>{{ document.seller.address }}</bdi></address>
        <p v-if="document.seller.taxId">{{ t('Tax number: {taxId}', { taxId: document.seller.taxId }) }}</p>
      </section>
      <section>
        <h2 class="eyebrow">{{ t('Customer') }}</h2>
        <p v-if="document.buyer.company"><strong><bdi>{{ document.buyer.company }}</bdi></strong></p>
        <AddressText :address="document.buyer.address" :country-name="nameOf(document.buyer.address.country)" />
        <p v-if="document.buyer.taxId">{{ t('Tax number: {taxId}', { taxId: document.buyer.taxId }) }}</p>
      </section>
      <section v-if="document.deliveredTo">
        <h2 class="eyebrow">{{ t('Delivered to') }}</h2>
        <AddressText :address="document.deliveredTo" :country-name="nameOf(document.deliveredTo.country)" />
      </section>
    </div>
    <InvoiceLines :lines="document.lines" :currency="document.currency" />
    <div class="document-end">
      <table class="document-sums" :aria-label="t('Tax by rate')">
        <thead>
          <tr>
            <th scope="col">{{ t('Rate', { context: 'of tax' }) }}</th>
            <th scope="col">{{ t('Net') }}</th>
            <th scope="col">{{ t('Tax') }}</th>
            <th scope="col">{{ t('Gross') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="rate in document.taxes" :key="rate.percent">
            <th scope="row">{{ t('{percent}%', { percent: formatNumber(rate.percent, shop.info.locale) }) }}</th>
            <td>{{ money(rate.net) }}</td><td>{{ money(rate.tax) }}</td><td>{{ money(rate.net + rate.tax) }}</td>
          </tr>
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">{{ t('Total') }}</th>
            <td>{{ money(document.total - tax) }}</td><td>{{ money(tax) }}</td><td>{{ money(document.total) }}</td>
          </tr>
        </tfoot>
      </table>
      <p v-if="document.exemptionNote" class="document-typed">
        <BaseSentence :text="t('Amounts at 0%: {reason}')">
          <template #reason><bdi>{{ document.exemptionNote }}</bdi></template>
        </BaseSentence>
      </p>
      <p>
        {{
          amends
            ? t('{amount} has been refunded.', { amount: money(document.total) })
            : t('This invoice has been paid in full.')
        }}
        {{ t('Amounts are in {currency}.', { currency: document.currency }) }}
      </p>
    </div>
  </article>
</template>
