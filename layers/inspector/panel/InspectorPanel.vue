<script setup lang="ts">
import type { Recording } from '../recorder/recording'
import InspectorActions from './InspectorActions.vue'
import InspectorCalls from './InspectorCalls.vue'
import InspectorPayload from './InspectorPayload.vue'
import InspectorStores from './InspectorStores.vue'
import styles from './panel.css?inline'

const VIEWS = { Stores: InspectorStores, Actions: InspectorActions, Calls: InspectorCalls, Payload: InspectorPayload }

const { recording, takeFocus } = defineProps<{ recording: Recording, takeFocus: boolean }>()
const emit = defineEmits<{ close: [] }>()

const view = ref<keyof typeof VIEWS>('Stores')
const faults = reactive(recording.faults)
const heading = useTemplateRef('heading')

onMounted(() => takeFocus && heading.value?.focus())
</script>

<template>
  <!-- Not modal: the point is to use the page while it is open. -->
  <div class="inspector-panel" @keydown.esc="emit('close')">
    <component :is="'style'">{{ styles }}</component>
    <div class="inspector-head">
      <h2 ref="heading" tabindex="-1">State inspector</h2>
      <button class="icon-button" aria-label="Close the inspector" @click="emit('close')">
        <BaseIcon name="close" />
      </button>
    </div>
    <div class="inspector-switches row">
      <label><input v-model="faults.slow" type="checkbox" role="switch"> Slow API</label>
      <label><input v-model="faults.failing" type="checkbox" role="switch"> Failing API</label>
    </div>
    <div class="inspector-views" role="radiogroup" aria-label="View">
      <label v-for="(_, name) in VIEWS" :key="name">
        <input v-model="view" type="radio" name="inspector-view" :value="name"> {{ name }}
      </label>
    </div>
    <div class="inspector-body" role="region" :aria-label="view" tabindex="0">
      <KeepAlive><component :is="VIEWS[view]" :recording="recording" /></KeepAlive>
    </div>
  </div>
</template>
