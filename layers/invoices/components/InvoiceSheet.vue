<script setup lang="ts">
import { documentName } from '#shared/order-history'
import type { DocumentView } from '../shared/types'

// Shows only what the document stored, and nothing of the shop as it is today.
const { document } = defineProps<{ document: DocumentView }>()

const format = useMoney()
const money = (amount: number): string => format(amount, document.currency)
const nameOf = (key: string): string => document.names[key] ?? key

const tax = computed(() => document.taxes.reduce((sum, rate) => sum + rate.tax, 0))
</script>

<template>
  <article class="document">
    <div class="document-head">
      <h1>{{ documentName(document) }}</h1>
      <dl>
        <dt>Date of issue</dt><dd>{{ nameOf(document.issuedOn) }}</dd>
        <dt>{{ document.amends ? 'Refunded on' : 'Paid on' }}</dt><dd>{{ nameOf(document.paidOn) }}</dd>
        <dt>Order</dt><dd>{{ document.orderNumber }}</dd>
        <template v-if="document.amends">
          <dt>Amends</dt><dd>Invoice {{ document.amends.number }} of {{ nameOf(document.amends.issuedOn) }}</dd>
        </template>
      </dl>
    </div>
    <div class="document-parties">
      <section>
        <h2 class="eyebrow">Seller</h2>
        <p><strong>{{ document.seller.name }}</strong></p>
        <address class="document-typed">{{ document.seller.address }}</address>
        <p v-if="document.seller.taxId">Tax number: {{ document.seller.taxId }}</p>
      </section>
      <section>
        <h2 class="eyebrow">Customer</h2>
        <p v-if="document.buyer.company"><strong>{{ document.buyer.company }}</strong></p>
        <AddressText :address="{ ...document.buyer.address, country: nameOf(document.buyer.address.country) }" />
        <p v-if="document.buyer.taxId">Tax number: {{ document.buyer.taxId }}</p>
      </section>
      <section v-if="document.deliveredTo">
        <h2 class="eyebrow">Delivered to</h2>
        <AddressText :address="{ ...document.deliveredTo, country: nameOf(document.deliveredTo.country) }" />
      </section>
    </div>
    <InvoiceLines :lines="document.lines" :currency="document.currency" />
    <div class="document-end">
      <table class="document-sums" aria-label="Tax by rate">
        <thead>
          <tr><th scope="col">Rate</th><th scope="col">Net</th><th scope="col">Tax</th><th scope="col">Gross</th></tr>
        </thead>
        <tbody>
          <tr v-for="rate in document.taxes" :key="rate.percent">
            <th scope="row">{{ rate.percent }}%</th>
            <td>{{ money(rate.net) }}</td><td>{{ money(rate.tax) }}</td><td>{{ money(rate.net + rate.tax) }}</td>
          </tr>
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Total</th>
            <td>{{ money(document.total - tax) }}</td><td>{{ money(tax) }}</td><td>{{ money(document.total) }}</td>
          </tr>
        </tfoot>
      </table>
      <p v-if="document.exemptionNote" class="document-typed">Amounts at 0%: {{ document.exemptionNote }}</p>
      <p>
        {{ document.amends ? `${money(document.total)} has been refunded.` : 'This invoice has been paid in full.' }}
        Amounts are in {{ document.currency }}.
      </p>
    </div>
  </article>
</template>
