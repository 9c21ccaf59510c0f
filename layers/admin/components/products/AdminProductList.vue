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

const t = useTranslate()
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

function nameOf({ title, status }: ProductRow): string {
  if (status === 'active') return title
  return status === 'draft' ? t('{title} (draft)', { title }) : t('{title} (archived)', { title })
}

function buttonLabels(name: string): Record<'up' | 'down' | 'remove', string> {
  return {
    up: t('Move {name} up', { name }),
    down: t('Move {name} down', { name }),
    remove: t('Remove {name}', { name }),
  }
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
      {{ nameOf(row) }}
    </AdminPicker>
    <ol v-if="chosen.length" class="admin-chosen">
      <li v-for="(key, index) in chosen" :key="index">
        <input type="hidden" :name="`${name}.${index}`" :value="key">
        {{ titleOf.get(key) ?? key }}
        <AdminItemButtons
          :list="list"
          :index="index"
          :labels="buttonLabels(titleOf.get(key) ?? key)"
          :movable="by === 'slug'"
        />
      </li>
    </ol>
  </div>
</template>
