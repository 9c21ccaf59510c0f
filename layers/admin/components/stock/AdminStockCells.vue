<script setup lang="ts">
import { LOW_STOCK } from '#shared/limits'
import type { StockRow } from '#layers/admin/shared/stock'
import type { StockEdit } from '#layers/admin/stores/stock'

const { row, edit, active } = defineProps<{ row: StockRow, edit?: StockEdit, active: boolean }>()

const store = useAdminStockStore()
const id = useId()

const text = computed({
  get: () => edit?.text ?? String(row.stock ?? ''),
  set: typed => store.edit(row.id, { text: typed, state: 'typed' }),
})

/** Only Enter sends a refused count again. Moving the focus through its field does not. */
async function saveIf(...states: StockEdit['state'][]): Promise<void> {
  const latest = store.edits[row.id]
  if (!latest || !states.includes(latest.state)) return
  await store.save(row, String(WHOLE_NUMBER.read(latest.text) ?? latest.text))
}
</script>

<template>
  <div role="rowheader">
    <NuxtLink :to="`/admin/products/${row.productId}`" :tabindex="active ? 0 : -1">{{ row.title }}</NuxtLink>
    <p v-if="edit?.refusal" :id="id" class="admin-stock-refusal">{{ edit.refusal }}</p>
    <p v-else class="small muted">{{ row.values.join(' / ') }}</p>
  </div>
  <span class="admin-stock-sku small muted" role="cell">{{ row.sku }}</span>
  <div class="admin-stock-count" role="cell">
    <BaseIcon v-if="edit?.state === 'saved'" name="check" :size="18" />
    <span v-else-if="row.stock !== null && row.stock <= LOW_STOCK" class="admin-tag admin-low">
      {{ row.stock > 0 ? t('Low', { context: 'stock' }) : t('Out', { context: 'stock' }) }}
    </span>
    <input
      v-model="text"
      class="control"
      inputmode="numeric"
      autocomplete="off"
      :placeholder="t('Not counted')"
      :tabindex="active ? 0 : -1"
      :readonly="edit?.state === 'saving'"
      :aria-label="t('Stock of {name}', { name: [row.title, ...row.values].join(', ') })"
      :aria-invalid="edit?.refusal ? true : undefined"
      :aria-describedby="edit?.refusal ? id : undefined"
      @focus="($event.target as HTMLInputElement).select()"
      @blur="saveIf('typed')"
      @keydown.enter="saveIf('typed', 'refused')"
      @keydown.esc="store.edit(row.id, undefined)"
    >
  </div>
</template>
