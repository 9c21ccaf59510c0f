<script setup lang="ts">
import type { Recording } from '../recorder/recording'
import { measurePayload } from '../shared/payload-sizes'

// Every view gets the recording. This one reads the page itself.
defineProps<{ recording: Recording }>()

const { total, stores, other } = measurePayload(document.getElementById('__NUXT_DATA__')?.textContent || '[]')
const rows = [...stores, { id: 'Not in a store', bytes: other }]
const format = (bytes: number): string => bytes.toLocaleString('en-US')
</script>

<template>
  <div>
    <p class="inspector-intro">
      The state that came inside the HTML, before compression. A skipHydrate value is not in it.
    </p>
    <table class="inspector-sizes">
      <thead>
        <tr><th scope="col">Store</th><th scope="col">Bytes</th></tr>
      </thead>
      <tbody>
        <tr v-for="{ id, bytes } in rows" :key="id">
          <th scope="row" :style="{ '--share': `${100 * bytes / total}%` }"><code>{{ id }}</code></th>
          <td>{{ format(bytes) }}</td>
        </tr>
      </tbody>
      <tfoot>
        <tr><th scope="row">Whole payload</th><td>{{ format(total) }}</td></tr>
      </tfoot>
    </table>
  </div>
</template>
