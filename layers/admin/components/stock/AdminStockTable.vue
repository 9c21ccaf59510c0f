<script setup lang="ts">
// A virtual list. Rows have one height, so the scroll position alone says which are in view.
const ROW_PX = 64
const MAX_VISIBLE_ROWS = 14
const EXTRA_ROWS = 8
const ROWS_BY_KEY: Record<string, number> = { Enter: 1, ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }

const t = useTranslate()
const store = useAdminStockStore()
const table = useTemplateRef('table')

const top = ref(0)
/** The one row that Tab stops in. It stays in the page when out of view, so that scrolling never takes the focus. */
const active = ref(0)

const summary = computed(() => t('{count, plural, one {# variant} other {# variants}}', { count: store.ids.length }))
const shown = computed(() => {
  const first = top.value - EXTRA_ROWS
  const near = Array.from({ length: MAX_VISIBLE_ROWS + 2 * EXTRA_ROWS }, (_, offset) => first + offset)
  return [...new Set([...near, active.value])].sort((a, b) => a - b).flatMap((index) => {
    const id = store.ids[index]
    return id === undefined ? [] : [{ id, index }]
  })
})

watch(shown, (places, _, onCleanup) => {
  // Wait a moment, so that fast scrolling does not fetch every row that it passes.
  const timer = setTimeout(() => places.forEach(({ index }) => void store.reach(index)), 40)
  onCleanup(() => clearTimeout(timer))
})

function trackScroll(): void {
  top.value = Math.floor((table.value?.scrollTop ?? 0) / ROW_PX)
}

async function moveFocus(from: number, event: KeyboardEvent): Promise<void> {
  const rows = ROWS_BY_KEY[event.key]
  if (!rows || !(event.target instanceof HTMLInputElement)) return
  event.preventDefault()
  const to = Math.min(Math.max(from + rows, 0), store.ids.length - 1)
  await store.reach(to)
  active.value = to
  await nextTick()
  table.value?.querySelector<HTMLElement>(`[aria-rowindex="${to + 2}"] input`)?.focus()
}
</script>

<template>
  <div class="stack">
    <div
      ref="table"
      class="admin-stock"
      role="table"
      :aria-label="t('Stock of each variant')"
      :aria-rowcount="store.ids.length + 1"
      :style="{ '--row': `${ROW_PX}px`, '--most': MAX_VISIBLE_ROWS }"
      @scroll.passive="trackScroll"
    >
      <div class="admin-stock-head eyebrow" role="row" aria-rowindex="1">
        <span role="columnheader">{{ t('Variant') }}</span>
        <span class="admin-stock-sku" role="columnheader">{{ t('SKU') }}</span>
        <span role="columnheader">{{ t('In stock') }}</span>
      </div>
      <div role="rowgroup" :style="{ height: `${store.ids.length * ROW_PX}px` }">
        <div
          v-for="{ id, index } in shown"
          :key="id"
          role="row"
          :aria-rowindex="index + 2"
          :style="{ top: `${index * ROW_PX}px` }"
          @focusin="active = index"
          @keydown="moveFocus(index, $event)"
        >
          <AdminStockCells
            v-if="store.rows[id]"
            :row="store.rows[id]"
            :edit="store.edits[id]"
            :active="index === active"
          />
          <span v-else class="muted" role="cell">{{ t('Loading…') }}</span>
        </div>
      </div>
    </div>
    <p class="muted small" role="status">
      {{ summary }}
    </p>
  </div>
</template>
