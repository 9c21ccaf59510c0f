<script setup lang="ts">
import { formatNumber } from '#shared/numbers'
import type { DocumentLine } from '../shared/types'
import { formatUnitPrice } from '../shared/unit-price'

const { lines, currency } = defineProps<{ lines: DocumentLine[], currency: string }>()

const shop = useShopStore()
const money = useMoney()

const hasDiscount = computed(() => lines.some(line => line.discount))
</script>

<template>
  <!-- On a phone the head is hidden, and each cell shows its data-label. -->
  <table class="document-lines" :aria-label="t('Items')">
    <thead>
      <tr>
        <th scope="col">{{ t('Item') }}</th>
        <th scope="col">{{ t('Quantity') }}</th>
        <th scope="col">{{ t('Net price') }}</th>
        <th v-if="hasDiscount" scope="col">{{ t('Discount') }}</th>
        <th scope="col">{{ t('Tax rate') }}</th>
        <th scope="col">{{ t('Net amount') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(line, index) in lines" :key="index">
        <th scope="row">
          <BaseSentence v-if="line.reducedItem" :text="t('Price reduction on {item}')">
            <template #item><bdi :lang="line.lang">{{ line.reducedItem }}</bdi></template>
          </BaseSentence>
          <bdi v-else :lang="line.lang">
            {{ line.quantity === null ? t(line.name) : line.name }}
          </bdi> <span v-if="line.sku" class="muted"><bdi>{{ line.sku }}</bdi></span>
        </th>
        <td :data-label="t('Quantity')">{{ line.quantity }}</td>
        <td :data-label="t('Net price')">{{ formatUnitPrice(line.unitPrice, currency, shop.info.locale) }}</td>
        <td v-if="hasDiscount" :data-label="t('Discount')">
          {{ line.discount ? money(-line.discount, currency) : '' }}
        </td>
        <td :data-label="t('Tax rate')">
          {{ t('{percent}%', { percent: formatNumber(line.taxPercent, shop.info.locale) }) }}
        </td>
        <td :data-label="t('Net amount')">{{ money(line.net, currency) }}</td>
      </tr>
    </tbody>
  </table>
</template>
