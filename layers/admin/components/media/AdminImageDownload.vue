<script setup lang="ts">
import { problemOf } from '#shared/errors'

const { auto = false } = defineProps<{
  /** Starts without waiting for the button. */
  auto?: boolean
}>()

const t = useTranslate()
const media = useAdminMediaStore()
const running = ref(false)
const total = ref(0)
const error = ref('')
const pending = computed(() => media.backlog?.pending ?? 0)
const failed = computed(() => media.backlog?.failed ?? 0)
const status = computed(() => {
  if (running.value) return t('Downloading pictures. If you leave this page, you can carry on later.')
  if (pending.value) {
    return t('{count, plural, one {# picture to download.} other {# pictures to download.}} '
      + 'Shoppers see a picture once it is here.', { count: pending.value })
  }
  if (!failed.value) return t('Every picture is downloaded.')
  return t('{count, plural, one {# picture could not be downloaded.} other {# pictures could not be downloaded.}}', {
    count: failed.value,
  })
})
const missingFiles = computed(() => t(
  '{count, plural, one {The catalogue names # picture file that the shop does not have.} '
  + 'other {The catalogue names # picture files that the shop does not have.}} '
  + 'Add each to its product, or run {command} on the server.',
  { count: media.backlog?.files ?? 0 },
))
let isMounted = true

function showError(cause: unknown): void {
  error.value = problemOf(cause, t).message
}

/** Downloads the pending pictures, or else retries the failed ones. The server saves its progress after each batch. */
async function download(): Promise<void> {
  if (running.value) return
  running.value = true
  error.value = ''
  total.value = pending.value || failed.value
  try {
    await media.downloadBatch(!pending.value)
    while (pending.value && isMounted) await media.downloadBatch(false)
  }
  catch (cause) {
    showError(cause)
  }
  running.value = false
}

onMounted(async () => {
  await media.loadBacklog().catch(showError)
  if (auto && pending.value) await download()
})
onUnmounted(() => isMounted = false)
</script>

<template>
  <section v-if="pending || failed || total || error || media.backlog?.files" class="panel stack admin-download">
    <h2>{{ t('Pictures') }}</h2>
    <p v-if="pending || failed || total" role="status">{{ status }}</p>
    <progress
      v-if="running"
      :value="pending ? total - pending : 0"
      :max="total"
      :aria-label="t('Pictures downloaded')"
    />
    <BaseNotice v-if="error">{{ error }}</BaseNotice>
    <ul v-if="failed" :aria-label="t('Failed downloads')">
      <li v-for="{ source, reason } in media.backlog?.failures" :key="source">
        {{ source }}
        <p class="muted">{{ t(reason) }}</p>
      </li>
    </ul>
    <BaseButton v-if="pending || failed || running" type="button" look="outline" :busy="running" @click="download">
      {{ pending || running ? t('Download pictures') : t('Try again') }}
    </BaseButton>
    <p v-if="media.backlog?.files" class="muted">
      <BaseSentence :text="missingFiles">
        <template #command><code>bodega images --folder FOLDER</code></template>
      </BaseSentence>
    </p>
  </section>
</template>
