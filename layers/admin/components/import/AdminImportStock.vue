<script setup lang="ts">
import type { StockComparison } from '#shared/catalog-import'

const { stock } = defineProps<{ stock: StockComparison }>()

const t = useTranslate()
const store = useAdminImportStore()

const keeps = computed({
  get: () => Boolean(store.choices.keepStock),
  set: keepStock => void store.preview({ keepStock }),
})
const outcome = computed(() => keeps.value
  ? t('{count, plural, one {# count in the file differs from the shop’s, and is left out.} '
    + 'other {# counts in the file differ from the shop’s, and are left out.}}', { count: stock.total })
  : t('{count, plural, one {# count will change to the file’s.} other {# counts will change to the file’s.}}',
      { count: stock.total }))
const more = computed(() => stock.total - stock.differences.length)
</script>

<template>
  <section class="panel stack admin-import-stock">
    <h2>{{ t('Stock') }}</h2>
    <div>
      <label class="row">
        <input v-model="keeps" type="checkbox" aria-describedby="keep-stock-hint"> {{ t('Keep the shop’s stock') }}
      </label>
      <p id="keep-stock-hint" class="muted small">
        {{ t('An older file would put back what you have sold since. New variants always get the file’s count.') }}
      </p>
    </div>
    <p role="status">{{ outcome }}</p>
    <div class="admin-table" role="region" :aria-label="t('Counts that differ')" tabindex="0">
      <table>
        <thead>
          <tr>
            <th scope="col">{{ t('Product') }}</th>
            <th scope="col" class="numeric">{{ t('Shop', { context: 'stock count' }) }}</th>
            <th scope="col" class="numeric">{{ t('File', { context: 'stock count' }) }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ title, variant, inShop, inFile }, index) in stock.differences" :key="index">
            <th scope="row">{{ title }} <span class="muted small">{{ variant }}</span></th>
            <td class="numeric" :class="{ taken: keeps }">{{ inShop ?? t('not counted') }}</td>
            <td class="numeric" :class="{ taken: !keeps }">{{ inFile ?? t('not counted') }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="more" class="muted">{{ t('{count, plural, other {And # more.} }', { count: more }) }}</p>
  </section>
</template>
