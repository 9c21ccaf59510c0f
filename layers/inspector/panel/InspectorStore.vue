<script setup lang="ts">
import notes from '#build/store-notes'
import type { Origin, Recording } from '../recorder/recording'
import { skippedKeys } from '../recorder/skipped-keys'
import { describeValue } from '../shared/redact'
import type { StoreNote } from '../shared/types'
import InspectorValue from './InspectorValue.vue'
import { useRecorded } from './useRecorded'

const { id, recording, serverValues } = defineProps<{
  id: string
  recording: Recording
  /** The server's values of the `skipHydrate` keys, or why there are none. */
  serverValues: Record<string, string> | string
}>()

const note = new Map<string, StoreNote>(Object.entries(notes)).get(id)
const isOpen = ref(false)
const state = computed((): Record<string, unknown> => recording.pinia.state.value[id] ?? {})

const keys = useRecorded(recording, () => {
  const origins = recording.origins.get(id)
  const skipped = typeof serverValues === 'string' ? [] : Object.keys(serverValues)
  skipped.push(...skippedKeys(recording.pinia, id))
  return Object.keys(state.value).map((name) => {
    // Until the browser uses a store, its state is only what the payload had.
    const origin: Origin = origins?.get(name) ?? (origins || skipped.includes(name)
      ? { kind: 'initial', label: 'initial value' }
      : { kind: 'payload', label: 'server’s payload' })
    return { name, origin, isSkipped: skipped.includes(name) }
  })
})

const summary = computed(() => new Map(keys.value.filter(({ origin }) => origin.kind !== 'initial')
  .map(({ origin: { kind, label } }) => [kind, kind === 'action' || kind === 'payload' ? kind : label])))
</script>

<template>
  <details class="inspector-store" :aria-label="id" @toggle="isOpen = $event.newState === 'open'">
    <summary>
      <code>{{ id }}</code>
      <span v-for="[kind, label] in summary" :key="kind" class="inspector-tag" :data-kind="kind">{{ label }}</span>
    </summary>
    <template v-if="isOpen">
      <p v-if="note?.sentence">{{ note.sentence.replaceAll('`', '') }}</p>
      <p v-if="note" class="muted"><code>{{ note.file }}</code></p>
      <ul class="inspector-keys">
        <li v-for="{ name, origin, isSkipped } in keys" :key="name" :aria-label="name">
          <p class="inspector-line">
            <code><b>{{ name }}</b></code>
            <span v-if="isSkipped" class="inspector-tag">skipHydrate</span>
            <span class="inspector-tag" :data-kind="origin.kind">{{ origin.label }}</span>
          </p>
          <div v-if="isSkipped" class="inspector-pair">
            <figure aria-label="On the server">
              <figcaption>On the server</figcaption>
              <p v-if="typeof serverValues === 'string'" class="muted">{{ serverValues }}</p>
              <InspectorValue v-else :text="serverValues[name] ?? 'undefined'" />
            </figure>
            <figure aria-label="In the browser">
              <figcaption>In the browser</figcaption>
              <InspectorValue :text="describeValue(name, state[name])" />
            </figure>
          </div>
          <InspectorValue v-else :text="describeValue(name, state[name])" />
        </li>
      </ul>
    </template>
  </details>
</template>
