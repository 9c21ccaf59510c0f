<script setup lang="ts">
import { problemOf } from '#shared/errors'
import { languageName } from '#shared/language-names'
import { MAX_SHEET_MB } from '../../shared/limits'
import type { SheetReport } from '../../shared/types'

const { language } = defineProps<{ language: string }>()

const t = useTranslate()
const store = useAdminLanguagesStore()
const name = computed(() => languageName(language))

const busy = ref(false)
const report = ref<SheetReport | null>(null)
const error = ref('')

async function upload(file: File): Promise<void> {
  if (busy.value) return
  busy.value = true
  report.value = null
  error.value = ''
  try {
    report.value = await store.upload(language, file)
  }
  catch (cause) {
    error.value = problemOf(cause, t).message
  }
  finally {
    busy.value = false
  }
}
</script>

<template>
  <div class="row">
    <BaseButton :href="`/api/admin/translations/${language}/export`" look="outline" download>
      {{ t('Download the sheet ({language})', { language: name }) }}
    </BaseButton>
    <slot />
  </div>
  <AdminFileDrop
    :label="t('Upload the sheet ({language})', { language: name })"
    accept=".csv,.tsv,.txt,text/csv"
    @chosen="upload($event[0])"
  >
    {{ busy
      ? t('Reading…')
      : t('Fill in the Translation column, and save it as “CSV UTF-8”. Up to {size} MB.', { size: MAX_SHEET_MB }) }}
  </AdminFileDrop>
  <BaseNotice v-if="error">{{ error }}</BaseNotice>
  <AdminSheetReport v-if="report" :report="report" />
</template>
