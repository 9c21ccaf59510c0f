<script setup lang="ts">
import { problemOf } from '#shared/errors'
import { recordGroups } from '../../shared/form-groups'
import { RECORD_INPUTS, type RecordInput, type RecordKind } from '../../shared/schemas'

const FOLDERS = { product: 'products', category: 'categories', page: 'pages' }

const { kind, id, language, writtenIn, version } = defineProps<{
  kind: RecordKind
  id: number
  language: string
  writtenIn: string
  /** Of the original. When that is saved, its new texts and options are loaded. */
  version: string
}>()

const t = useTranslate()
const store = useAdminTranslationsStore()
const address = computed(() => ({ kind, id, language }))

/** Until then, the store may have the record from an earlier visit. */
const isLoaded = ref(false)
const error = ref('')
const record = computed(() => isLoaded.value ? store.find(address.value) : undefined)
const groups = computed(() => record.value ? recordGroups(record.value, t) : [])

async function load(): Promise<void> {
  error.value = ''
  try {
    await store.load(address.value)
    isLoaded.value = true
  }
  catch (cause) {
    error.value = problemOf(cause, t).message
  }
}

function save(input: RecordInput): Promise<void> {
  return store.save(address.value, input)
}

watch(() => version, load, { immediate: true })
</script>

<template>
  <BaseNotice v-if="error">
    {{ error }} <button type="button" class="text-button" @click="load">{{ t('Try again') }}</button>
  </BaseNotice>
  <AdminTranslationForm
    v-if="record"
    :route="`PUT /api/admin/${FOLDERS[kind]}/${id}/translations/${language}`"
    :schema="RECORD_INPUTS[kind]"
    :record="record"
    :groups="groups"
    :language="language"
    :written-in="writtenIn"
    :save="save"
  />
  <p v-else-if="!error" class="muted" role="status">{{ t('Loading…') }}</p>
</template>
