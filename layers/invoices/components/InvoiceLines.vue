<script setup lang="ts">
import type { DocumentLine } from '../shared/types'
import { formatUnitPrice } from '../shared/unit-price'

const { lines, currency } = defineProps<{ lines: DocumentLine[], currency: string }>()

const shop = useShopStore()
const money = useMoney()

const hasDiscount = computed(() => lines.some(line => line.discount))
</script>

<template>
  <!-- On a phone the head is hidden, and each cell shows its data-label. -->
  <table class="document-lines" aria-label="Items">
    <thead>
      <tr>
        <th scope="col">Item</th>
        <th scope="col">Quantity</th>
        <th scope="col">Net price</th>
        <th v-if="hasDiscount" scope="col">Discount</th>
        <th scope="col">Tax rate</th>
        <th scope="col">Net amount</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(line, index) in lines" :key="index">
        <th scope="row">{{ line.name }} <span v-if="line.sku" class="muted">{{ line.sku }}</span></th>
        <td data-label="Quantity">{{ line.quantity }}</td>
        <td data-label="Net price">{{ formatUnitPrice(line.unitPrice, currency, shop.info.locale) }}</td>
        <td v-if="hasDiscount" data-label="Discount">{{ line.discount ? money(-line.discount, currency) : '' }}</td>
        <td data-label="Tax rate">{{ line.taxPercent }}%</td>
        <td data-label="Net amount">{{ money(line.net, currency) }}</td>
      </tr>
    </tbody>
  </table>
</template>
