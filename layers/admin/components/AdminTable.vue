<script setup lang="ts" generic="Row">
import type { Page } from '#shared/types/catalog'

const { page, label, columns, numeric = [], empty } = defineProps<{
  page: Page<Row> | null
  label: string
  columns: string[]
  /** The columns that are right-aligned. Their cells take the class `numeric`. */
  numeric?: string[]
  /** What to say where there are no rows. */
  empty: string
}>()
defineSlots<{ default: (props: { row: Row }) => unknown }>()

const route = useRoute()
const router = useRouter()
</script>

<template>
  <div v-if="page?.items.length" class="stack">
    <div class="admin-table" role="region" :aria-label="label" tabindex="0">
      <table>
        <thead>
          <tr>
            <th v-for="column in columns" :key="column" scope="col" :class="{ numeric: numeric.includes(column) }">
              {{ column }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, index) in page.items" :key="index"><slot :row="row" /></tr>
        </tbody>
      </table>
    </div>
    <p class="muted small" role="status">{{ t('{count, plural, other {# in all} }', { count: page.total }) }}</p>
    <BasePagination :of="page" :link-to="to => router.resolve({ query: { ...route.query, page: to } }).fullPath" />
  </div>
  <BaseEmpty v-else :title="Object.keys(route.query).length ? t('Nothing matches') : empty" role="status" />
</template>
