<script setup lang="ts">
import { problemOf } from '#shared/errors'
import type { Recording } from '../recorder/recording'
import type { SkippedValues } from '../shared/types'
import InspectorStore from './InspectorStore.vue'
import { useRecorded } from './useRecorded'

const { recording } = defineProps<{ recording: Recording }>()

const api = useApi()
const ids = computed(() => Object.keys(recording.pinia.state.value).sort())
const skipped = shallowRef<SkippedValues>()
const problem = ref('Asking the server…')
const hasReport = useRecorded(recording, () => recording.server !== null)

function serverValuesOf(id: string): Record<string, string> | string {
  if (!hasReport.value) return 'Forgotten at sign-out. Reload the page.'
  if (!skipped.value) return problem.value
  return skipped.value[id] ?? 'Nothing: the server did not use this store.'
}

onMounted(async () => {
  if (!recording.server) return
  try {
    skipped.value = await api.send('POST /api/inspector', { sealed: recording.server.sealed })
  }
  catch (error) {
    problem.value = problemOf(error).message
  }
})
</script>

<template>
  <div>
    <p class="inspector-intro">The stores that this visit has used, and where each value came from.</p>
    <InspectorStore v-for="id in ids" :id="id" :key="id" :recording="recording" :server-values="serverValuesOf(id)" />
  </div>
</template>
