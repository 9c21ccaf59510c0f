<script setup lang="ts">
import type { BulkPreview } from '#layers/admin/shared/bulk'

const { preview } = defineProps<{ preview: BulkPreview }>()

const t = useTranslate()
const money = useMoney()

const summary = computed(() => t(
  '{total, plural, one {{changed} of # product will change:} other {{changed} of # products will change:}}',
  { changed: preview.changed, total: preview.total },
))
</script>

<template>
  <div class="stack">
    <p v-if="preview.changed">{{ summary }}</p>
    <p v-else>{{ t('Nothing would change.') }}</p>
    <ul v-if="preview.changed" class="admin-bulk-rows small" :aria-label="t('Products that change')" tabindex="0">
      <li v-for="{ id, title, price } in preview.items" :key="id" class="row apart">
        {{ title }}
        <span v-if="price">
          {{ money(price.before) }} → {{ money(price.after) }}
          <span v-if="price.variants > 1" class="muted">
            {{ t('{count, plural, other {and # more} }', { count: price.variants - 1 }) }}
          </span>
        </span>
      </li>
      <li v-if="preview.changed > preview.items.length" class="muted">
        {{ t('{count, plural, other {and # more} }', { count: preview.changed - preview.items.length }) }}
      </li>
    </ul>
  </div>
</template>
