<script setup lang="ts">
import { MAX_IMPORT_MB } from '#shared/catalog-import'
import { plural } from '#shared/text'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminImportStore()
const withPictures = ref(false)
const writing = ref(false)

const status = computed(() => {
  if (store.progress) return `${store.progress.stage}…`
  if (!store.report) return ''
  if (store.report.errors.length) return 'The file cannot be imported yet.'
  return store.written ? 'The import is done.' : 'The preview is ready.'
})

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
    title="Import and export"
    intro="Bring products from Shopify, WooCommerce or a spreadsheet. You see what will change before anything does."
  >
    <template #actions>
      <BaseButton href="/api/admin/export/products" look="outline" download>Export products</BaseButton>
      <BaseButton href="/api/admin/export/orders" look="outline" download>Export orders</BaseButton>
    </template>

    <div class="admin-upload">
      <AdminFileDrop
        label="Choose a CSV file"
        accept=".csv,.tsv,.txt,text/csv"
        :disabled="writing"
        @chosen="store.choose($event[0])"
      >
        {{ store.file?.name ?? `Or drop it here. Up to ${MAX_IMPORT_MB} MB. Title and Price columns are enough.` }}
      </AdminFileDrop>
      <p role="status" :class="{ 'visually-hidden': !store.progress }">{{ status }}</p>
      <progress v-if="store.progress" :value="store.progress.done" :max="store.progress.total" aria-label="Import" />
    </div>
    <BaseNotice v-if="store.error">{{ store.error }}</BaseNotice>

    <AdminImportReport v-if="store.report" v-slot="{ changing }" :report="store.report">
      <div v-if="store.written" class="row">
        <BaseButton href="/admin/products" look="outline">See the products</BaseButton>
      </div>
      <div v-else-if="changing" class="row apart">
        <label class="row"><input v-model="withPictures" type="checkbox"> Download the pictures too</label>
        <BaseButton type="button" @click="confirm">Import {{ plural(changing, 'product') }}</BaseButton>
      </div>
    </AdminImportReport>
    <AdminImportChoices v-if="store.file && !writing && !store.written" />
    <AdminImageDownload v-if="!store.file || store.written" :auto="store.written && withPictures" />
  </AdminScreen>
</template>
