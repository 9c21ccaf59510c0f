<script setup lang="ts">
import type { Recording } from '../recorder/recording'
import type { ApiCall } from '../shared/types'
import { useRecorded } from './useRecorded'

const { recording } = defineProps<{ recording: Recording }>()

const groups = useRecorded(recording, () => [
  {
    title: 'By the server',
    intro: 'While it rendered the page that this tab loaded. These never cross the network.',
    calls: recording.server?.calls ?? [],
    empty: recording.server ? 'None.' : 'Forgotten at sign-out. Reload the page.',
  },
  {
    title: 'By the browser',
    intro: 'Since then, oldest first. Hydration repeats none of the server’s.',
    calls: recording.calls.map(call => ({ ...call })),
    empty: 'None yet.',
  },
])

function kindOf({ outcome }: ApiCall): string | undefined {
  if (!outcome) return 'action'
  return outcome.status === 'aborted' || Number(outcome.status) < 400 ? undefined : 'failed'
}
</script>

<template>
  <div class="stack">
    <section v-for="{ title, intro, calls, empty } in groups" :key="title" :aria-label="title">
      <h3>{{ title }}</h3>
      <p class="inspector-intro">{{ intro }}</p>
      <ol v-if="calls.length" class="inspector-log">
        <li v-for="(call, index) in calls" :key="index" class="inspector-line">
          <code>{{ call.method }} {{ call.path }}</code>
          <span v-for="fault in call.faults" :key="fault" class="inspector-tag">{{ fault }}</span>
          <span class="inspector-tag" :data-kind="kindOf(call)">
            {{ call.outcome ? `${call.outcome.status} · ${call.outcome.ms} ms` : 'waiting' }}
          </span>
        </li>
      </ol>
      <p v-else>{{ empty }}</p>
    </section>
  </div>
</template>
