<script setup lang="ts">
import { problemOf } from '#shared/errors'
import { MAX_IMAGE_MB } from '#shared/image-files'
import type { Upload } from '#layers/admin/shared/media'

const { multiple = false, label } = defineProps<{ multiple?: boolean, label: string }>()
const emit = defineEmits<{ uploaded: [upload: Upload] }>()

const t = useTranslate()
const media = useAdminMediaStore()
const queue = shallowReactive<File[]>([])
const errors = ref<string[]>([])

/** One at a time, so that pictures arrive in the order they were chosen. */
async function upload(files: File[]): Promise<void> {
  const busy = queue.length > 0
  queue.push(...files)
  if (busy) return
  errors.value = []
  for (let file = queue[0]; file; file = queue[0]) {
    try {
      emit('uploaded', await media.upload(file))
    }
    catch (error) {
      errors.value.push(`${file.name}: ${problemOf(error, t).message}`)
    }
    queue.shift()
  }
}
</script>

<template>
  <div class="admin-upload">
    <AdminFileDrop
      :label="label"
      accept="image/jpeg,image/png,image/webp,image/avif,image/gif"
      :multiple="multiple"
      @chosen="upload"
    >
      <template v-if="queue[0]">
        {{ t('{count, plural, =0 {Uploading {file}…} other {Uploading {file}, then # more…} }', {
          file: queue[0].name,
          count: queue.length - 1,
        }) }}
      </template>
      <template v-else>
        {{ multiple ? t('Or drop them here.') : t('Or drop it here.') }}
        {{ t('JPEG, PNG, WebP, AVIF or GIF, up to {megabytes} MB.', { megabytes: MAX_IMAGE_MB }) }}
      </template>
    </AdminFileDrop>
    <BaseNotice v-if="errors.length">
      <p v-for="(error, index) in errors" :key="index">{{ error }}</p>
    </BaseNotice>
  </div>
</template>
