<script setup lang="ts">
import type { Recording } from '../recorder/recording'
import { useRecorded } from './useRecorded'

const { recording } = defineProps<{ recording: Recording }>()

const runs = useRecorded(recording, () => recording.actions.map(run => ({ ...run })).reverse())
</script>

<template>
  <div>
    <p class="inspector-intro">
      Newest first. To see a rollback, open the cart’s page, turn on “Failing API”, and press + on a line.
    </p>
    <ol v-if="runs.length" class="inspector-log">
      <li v-for="({ storeId, name, outcome, changes }, index) in runs" :key="runs.length - index">
        <p class="inspector-line">
          <code>{{ storeId }}.{{ name }}()</code>
          <span class="inspector-tag" :data-kind="outcome ? outcome.failed && 'failed' : 'action'">
            {{ outcome ? `${outcome.failed ? 'failed after ' : ''}${outcome.ms} ms` : 'running' }}
          </span>
        </p>
        <p v-if="changes.length" class="muted">Changed <code>{{ changes.join(', ') }}</code></p>
      </li>
    </ol>
    <p v-else>No action has run in the browser yet.</p>
  </div>
</template>
