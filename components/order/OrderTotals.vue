<script setup lang="ts">
import { totalRows } from '#shared/receipt'
import type { Totals } from '#shared/types/quote'

const { totals, currency } = defineProps<{ totals: Totals, currency?: string }>()

const t = useTranslate()
const shop = useShopStore()
const format = useMoney()
const rows = computed(() => totalRows(totals, amount => format(amount, currency), t, shop.info.locale))
</script>

<template>
  <dl>
    <div v-for="{ label, amount, look } in rows" :key="label" :class="look">
      <dt>{{ label }}</dt><dd class="own-direction">{{ amount }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  gap: var(--space-2);
  padding-top: var(--space-4);
  border-top: 1px solid var(--line);
  font-size: 0.9375rem;
}

div {
  display: flex;
  gap: var(--space-4);
  justify-content: space-between;
}

.total {
  font-size: var(--text-l);
  font-weight: 600;
}
</style>
