<script setup lang="ts">
import { plural } from '#shared/text'
import type { BulkPreview } from '#layers/admin/shared/bulk'

const { preview } = defineProps<{ preview: BulkPreview }>()

const money = useMoney()
</script>

<template>
  <div class="stack">
    <p v-if="preview.changed">{{ preview.changed }} of {{ plural(preview.total, 'product') }} will change:</p>
    <p v-else>Nothing would change.</p>
    <ul v-if="preview.changed" class="admin-bulk-rows small" aria-label="Products that change" tabindex="0">
      <li v-for="{ id, title, price } in preview.items" :key="id" class="row apart">
        {{ title }}
        <span v-if="price">
          {{ money(price.before) }} → {{ money(price.after) }}
          <span v-if="price.variants > 1" class="muted">and {{ price.variants - 1 }} more</span>
        </span>
      </li>
      <li v-if="preview.changed > preview.items.length" class="muted">
        and {{ preview.changed - preview.items.length }} more
      </li>
    </ul>
  </div>
</template>
