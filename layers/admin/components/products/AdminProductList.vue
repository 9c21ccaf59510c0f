<script setup lang="ts">
import type { ProductRow } from '#layers/admin/shared/products'

// A form's list of products, each found by a search. A list of slugs has an order, which the merchant can change.
const { name, label, hint, by, titles = {} } = defineProps<{
  name: string
  label: string
  hint?: string
  by: 'id' | 'slug'
  /** Of the products that are in the list at the start. */
  titles?: Record<string, string>
}>()

const form = inject(FORM)
const store = useAdminProductsStore()
const list = useFormList(name)
const pickedTitles = ref(new Map<string, string>())

const titleOf = computed(() => new Map([...Object.entries(titles), ...pickedTitles.value]))
const chosen = computed(() => list.names.value.map(item => form?.values[item] ?? ''))

function pick(row: ProductRow): void {
  pickedTitles.value.set(String(row[by]), row.title)
  if (!chosen.value.includes(String(row[by]))) list.add(row[by])
}
</script>

<template>
  <div class="stack">
    <AdminPicker
      v-slot="{ row }"
      :label="label"
      :hint="hint"
      :rows="store.matches"
      :find="store.findMatches"
      @pick="pick"
    >
      {{ row.title }}{{ row.status === 'active' ? '' : ` (${row.status})` }}
    </AdminPicker>
    <ol v-if="chosen.length" class="admin-chosen">
      <li v-for="(key, index) in chosen" :key="index">
        <input type="hidden" :name="`${name}.${index}`" :value="key">
        {{ titleOf.get(key) ?? key }}
        <AdminItemButtons :list="list" :index="index" :what="titleOf.get(key) ?? key" :movable="by === 'slug'" />
      </li>
    </ol>
  </div>
</template>
