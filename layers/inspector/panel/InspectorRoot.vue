<script setup lang="ts">
import type { Recording } from '../recorder/recording'
// Imported as text, because the build puts all other CSS into the one stylesheet that shoppers download.
import styles from './opener.css?inline'

const InspectorPanel = defineAsyncComponent(() => import('./InspectorPanel.vue'))
const STORAGE_KEY = 'state-inspector'

// Keeps this second app out of DevTools.
defineOptions({ devtools: { hide: true } })

const { recording } = defineProps<{ recording: Recording }>()

/** It stays open over a reload, which is when there is most to see. Storage may be blocked. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage)
  }
  catch {
    return undefined
  }
}

const isOpen = ref(withStorage(storage => storage.getItem(STORAGE_KEY)) === 'open')
const wasOpenedHere = ref(false)
const faults = reactive(recording.faults)
const opener = useTemplateRef('opener')

async function setOpen(open: boolean): Promise<void> {
  isOpen.value = wasOpenedHere.value = open
  withStorage(storage => open ? storage.setItem(STORAGE_KEY, 'open') : storage.removeItem(STORAGE_KEY))
  await nextTick()
  opener.value?.focus()
}
</script>

<template>
  <aside class="inspector" aria-label="State inspector" lang="en" dir="ltr">
    <component :is="'style'">{{ styles }}</component>
    <InspectorPanel v-if="isOpen" :recording="recording" :take-focus="wasOpenedHere" @close="setOpen(false)" />
    <button v-else ref="opener" class="inspector-opener" accesskey="i" @click="setOpen(true)">
      <span aria-hidden="true">{ }</span>
      <span class="inspector-opener-label">Inspect state</span>
      <span v-if="faults.slow || faults.failing">· API {{ faults.failing ? 'failing' : 'slow' }}</span>
    </button>
  </aside>
</template>
