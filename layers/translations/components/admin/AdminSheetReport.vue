<script setup lang="ts">
import { describeErrorIn, describeRows } from '#shared/catalog-import'
import type { SheetReport } from '../../shared/types'

const { report } = defineProps<{ report: SheetReport }>()

const t = useTranslate()
const unlisted = computed(() => report.badRows - report.errors.length)
const savedText = computed(() =>
  t('{count, plural, one {# translation was saved.} other {# translations were saved.}}', { count: report.saved }))
const unlistedText = computed(() => t('{count, plural, other {And # more.}}', { count: unlisted.value }))
</script>

<template>
  <template v-if="report.errors.length">
    <BaseNotice>{{ t('Nothing was saved. Correct the sheet, and upload it again.') }}</BaseNotice>
    <ul class="admin-findings" :aria-label="t('Errors')">
      <li v-for="(error, index) in report.errors" :key="index">{{ describeErrorIn(error, t) }}</li>
      <li v-if="unlisted > 0">{{ unlistedText }}</li>
    </ul>
  </template>
  <BaseNotice v-else kind="success">
    {{ savedText }}
    {{ t('Unchanged: {unchanged}. Still blank: {blank}.', { unchanged: report.unchanged, blank: report.blank }) }}
  </BaseNotice>
  <ul v-if="report.warnings.length" class="admin-findings" :aria-label="t('Warnings')">
    <li v-for="{ message, rows } in report.warnings" :key="message">
      {{ message }} <span v-if="rows.length" class="muted">{{ describeRows(rows, t) }}</span>
    </li>
  </ul>
</template>
