<script setup lang="ts">
import { MAX_IMPORT_MB } from '#shared/catalog-import'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const t = useTranslate()
const store = useAdminImportStore()
const withPictures = ref(false)
const writing = ref(false)
const choosing = computed(() => store.file && !writing.value && !store.written)

const stages = { Reading: t('Reading…'), Comparing: t('Comparing…'), Writing: t('Writing…') }
const dropHint = t('Or drop it here. Up to {size} MB. Title and Price columns are enough.', { size: MAX_IMPORT_MB })

const status = computed(() => {
  if (store.progress) return stages[store.progress.stage]
  if (!store.report) return ''
  if (store.report.errors.length) return t('The file cannot be imported yet.')
  return store.written ? t('The import is done.') : t('The preview is ready.')
})

function importLabel(count: number): string {
  return store.report?.redirects
    ? t('{count, plural, one {Import # redirect} other {Import # redirects}}', { count })
    : t('{count, plural, one {Import # product} other {Import # products}}', { count })
}

async function confirm(): Promise<void> {
  writing.value = true
  // The focused button is about to be removed.
  document.querySelector('main')?.focus()
  await store.confirm()
  writing.value = false
}
</script>

<template>
  <AdminScreen
    :title="t('Import and export')"
    :intro="t('Bring products from Shopify, WooCommerce, Squarespace, Wix, Etsy, Square or a spreadsheet. '
      + 'You see what will change before anything does.')"
  >
    <template #actions>
      <BaseButton href="/api/admin/export/products" look="outline" download>{{ t('Export products') }}</BaseButton>
      <BaseButton href="/api/admin/export/orders" look="outline" download>{{ t('Export orders') }}</BaseButton>
    </template>

    <div class="admin-upload">
      <AdminFileDrop
        :label="t('Choose a CSV file or workbook')"
        accept=".csv,.tsv,.txt,.xlsx,text/csv"
        :disabled="writing"
        @chosen="store.choose($event[0])"
      >
        {{ store.file?.name ?? dropHint }}
      </AdminFileDrop>
      <p role="status" :class="{ 'visually-hidden': !store.progress }">{{ status }}</p>
      <progress
        v-if="store.progress"
        :value="store.progress.done"
        :max="store.progress.total"
        :aria-label="t('Import')"
      />
    </div>
    <BaseNotice v-if="store.error">{{ store.error }}</BaseNotice>

    <AdminImportStock v-if="choosing && store.stock?.total && !store.report?.errors.length" :stock="store.stock" />
    <AdminImportReport v-if="store.report" v-slot="{ changing }" :report="store.report">
      <div v-if="store.written" class="row">
        <BaseButton v-if="store.report.redirects" href="/admin/redirects" look="outline">
          {{ t('See the redirects') }}
        </BaseButton>
        <BaseButton v-else href="/admin/products" look="outline">{{ t('See the products') }}</BaseButton>
      </div>
      <div v-else-if="changing" class="row apart">
        <label v-if="!store.report.redirects && !store.stock?.isStockFile" class="row">
          <input v-model="withPictures" type="checkbox"> {{ t('Download the pictures too') }}
        </label>
        <BaseButton type="button" @click="confirm">{{ importLabel(changing) }}</BaseButton>
      </div>
    </AdminImportReport>
    <AdminImportChoices v-if="choosing" />
    <AdminImageDownload v-if="!store.file || store.written" :auto="store.written && withPictures" />
  </AdminScreen>
</template>
