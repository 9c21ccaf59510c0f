<script setup lang="ts">
import { problemOf } from '#shared/errors'
import { plural } from '#shared/text'

const { auto = false } = defineProps<{
  /** Starts without waiting for the button. */
  auto?: boolean
}>()

const media = useAdminMediaStore()
const running = ref(false)
const total = ref(0)
const error = ref('')
const pending = computed(() => media.backlog?.pending ?? 0)
const failed = computed(() => media.backlog?.failed ?? 0)
const status = computed(() => {
  if (running.value) return 'Downloading pictures. If you leave this page, you can carry on later.'
  if (pending.value) return `${plural(pending.value, 'picture')} to download. Shoppers see a picture once it is here.`
  return failed.value ? `${plural(failed.value, 'picture')} could not be downloaded.` : 'Every picture is downloaded.'
})
let isMounted = true

function showError(cause: unknown): void {
  error.value = problemOf(cause).message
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
    <h2>Pictures</h2>
    <p v-if="pending || failed || total" role="status">{{ status }}</p>
    <progress v-if="running" :value="pending ? total - pending : 0" :max="total" aria-label="Pictures downloaded" />
    <BaseNotice v-if="error">{{ error }}</BaseNotice>
    <ul v-if="failed" aria-label="Failed downloads">
      <li v-for="{ source, reason } in media.backlog?.failures" :key="source">
        {{ source }}
        <p class="muted">{{ reason }}</p>
      </li>
    </ul>
    <BaseButton v-if="pending || failed || running" type="button" look="outline" :busy="running" @click="download">
      {{ pending || running ? 'Download pictures' : 'Try again' }}
    </BaseButton>
    <p v-if="media.backlog?.files" class="muted">
      The catalogue names {{ plural(media.backlog.files, 'picture file') }} that the shop does not have. Add each to its
      product, or run <code>bodega images --folder FOLDER</code> on the server.
    </p>
  </section>
</template>
