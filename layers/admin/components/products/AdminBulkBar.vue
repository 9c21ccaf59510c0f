<script setup lang="ts">
import type { Page } from '#shared/types/catalog'
import type { ProductRow } from '#layers/admin/shared/products'

const { page } = defineProps<{ page: Page<ProductRow> }>()
const selected = defineModel<number[]>({ required: true })

const t = useTranslate()
const onPage = computed(() => page.items.map(row => row.id))
const isPageSelected = computed({
  get: () => onPage.value.every(id => selected.value.includes(id)),
  set: on => selected.value = [...selected.value.filter(id => !onPage.value.includes(id)), ...on ? onPage.value : []],
})
const count = computed(() => selected.value.length || page.total)
const label = computed(() => selected.value.length
  ? t('{count, plural, other {Change # selected}}', { count: count.value })
  : t('{count, plural, other {Change all #}}', { count: count.value }))
</script>

<template>
  <div class="admin-bulk row apart">
    <label class="admin-checkbox"><input v-model="isPageSelected" type="checkbox">{{ t('Select this page') }}</label>
    <AdminBulkChange
      :label="label"
      :title="t('{count, plural, one {Change # product} other {Change # products}}', { count })"
      :ids="selected"
      @done="selected = []"
    />
  </div>
</template>
