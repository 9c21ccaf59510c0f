<script setup lang="ts">
import { formatNumber } from '#shared/numbers'
import type { AdminDiscount } from '#layers/admin/shared/discounts'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const t = useTranslate()
const store = useAdminDiscountsStore()
const shop = useShopStore()
const money = useMoney()

function benefitOf({ kind, value, minimumSpend }: AdminDiscount): string {
  const [percent, amount, minimum] = [formatNumber(value / 100, shop.info.locale), money(value), money(minimumSpend)]
  if (!minimumSpend) {
    return {
      percent: t('{percent}% off', { percent }),
      amount: t('{amount} off', { amount }),
      free_shipping: t('Free shipping'),
    }[kind]
  }
  return {
    percent: t('{percent}% off, from {minimum}', { percent, minimum }),
    amount: t('{amount} off, from {minimum}', { amount, minimum }),
    free_shipping: t('Free shipping, from {minimum}', { minimum }),
  }[kind]
}

await usePageLoad(route => store.load(route.query))
</script>

<template>
  <AdminScreen :title="t('Discount codes')">
    <template #actions><BaseButton href="/admin/discounts/new">{{ t('New code') }}</BaseButton></template>
    <AdminFilters :filter="store.filter" :search="t('Find a code')" />
    <AdminTable
      v-slot="{ row }"
      :page="store.page"
      :label="t('Codes')"
      :columns="[t('Code'), t('Gives'), t('Ends'), t('Uses')]"
      :numeric="[t('Uses')]"
      :empty="t('No codes yet')"
    >
      <th scope="row"><NuxtLink :to="`/admin/discounts/${row.id}`">{{ row.code }}</NuxtLink></th>
      <td>{{ benefitOf(row) }}</td>
      <td>
        <BaseDate v-if="row.endsAt" :iso="new Date(row.endsAt).toISOString()" />
        <span v-else class="muted">{{ t('Never') }}</span>
      </td>
      <td class="numeric">
        {{ row.maxUses ? t('{uses} of {limit}', { uses: row.uses, limit: row.maxUses }) : row.uses }}
      </td>
    </AdminTable>
  </AdminScreen>
</template>
