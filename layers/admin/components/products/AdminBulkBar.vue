<script setup lang="ts">
import { plural } from '#shared/text'
import type { Page } from '#shared/types/catalog'
import type { ProductRow } from '#layers/admin/shared/products'

const { page } = defineProps<{ page: Page<ProductRow> }>()
const selected = defineModel<number[]>({ required: true })

const onPage = computed(() => page.items.map(row => row.id))
const isPageSelected = computed({
  get: () => onPage.value.every(id => selected.value.includes(id)),
  set: on => selected.value = [...selected.value.filter(id => !onPage.value.includes(id)), ...on ? onPage.value : []],
})
</script>

<template>
  <div class="admin-bulk row apart">
    <label class="admin-checkbox"><input v-model="isPageSelected" type="checkbox">Select this page</label>
    <AdminBulkChange
      :label="selected.length ? `Change ${selected.length} selected` : `Change all ${page.total}`"
      :title="`Change ${plural(selected.length || page.total, 'product')}`"
      :ids="selected"
      @done="selected = []"
    />
  </div>
</template>
