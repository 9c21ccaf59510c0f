<script setup lang="ts">
import { lineName } from '#shared/order-history'
import type { StockRow } from '#layers/admin/shared/stock'

const { form } = defineProps<{ form: Form }>()

const t = useTranslate()
const store = useAdminNewOrderStore()
const lines = useFormList('lines')
const money = useMoney()

const nameOf = ({ title, values }: StockRow): string => lineName({ title, variantTitle: values.join(' / ') })

function stockOf({ stock }: StockRow): string {
  return stock === null ? '' : `· ${t('{count, plural, other {# in stock}}', { count: stock })}`
}

function add(row: StockRow): void {
  const same = lines.names.value.find(line => form.values[`${line}.variantId`] === String(row.id))
  if (same) form.enter({ [`${same}.quantity`]: String(Number(form.values[`${same}.quantity`]) + 1) })
  // The name is in the form's values, so that it stays with its line. It is not sent.
  else lines.add({ variantId: row.id, quantity: 1, name: nameOf(row) })
}

function hintOf(line: string): string | undefined {
  const quoted = store.quote?.lines.find(({ variantId }) => String(variantId) === form.values[`${line}.variantId`])
  return store.refusal?.fields?.[`${line}.quantity`]
    ?? (quoted && t('{price} each', { price: money(quoted.unitPrice) }))
}
</script>

<template>
  <section class="panel stack">
    <h2>{{ t('Items') }}</h2>
    <div v-for="(line, index) in lines.names.value" :key="line" class="admin-item admin-line">
      <div class="admin-units">
        <AdminQuantityField :line="line" :label="form.values[`${line}.name`] ?? ''" :hint="hintOf(line)" min="1" />
      </div>
      <button
        type="button"
        class="icon-button"
        :aria-label="t('Remove item {number}', { number: index + 1 })"
        @click="lines.remove(index)"
      >
        <BaseIcon name="close" :size="18" />
      </button>
    </div>
    <AdminPicker
      v-slot="{ row }"
      :label="t('Add an item')"
      :rows="store.variants"
      :find="store.findVariants"
      @pick="add"
    >
      {{ nameOf(row) }}
      <span class="muted small">
        {{ row.sku }} {{ stockOf(row) }}
      </span>
    </AdminPicker>
  </section>
</template>
