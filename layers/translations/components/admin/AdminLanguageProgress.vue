<script setup lang="ts">
import type { Progress } from '../../shared/types'

const { progress } = defineProps<{ progress: Progress }>()

const t = useTranslate()

const rows = computed(() => [
  { label: t('Products'), ...progress.products },
  { label: t('Options'), ...progress.options },
  { label: t('Categories'), ...progress.categories },
  { label: t('Pages'), ...progress.pages },
  { label: t('Other texts'), ...progress.texts },
].filter(row => row.total))
</script>

<template>
  <dl class="admin-fields">
    <div v-for="{ label, translated, total } in rows" :key="label">
      <dt class="muted small">{{ label }}</dt>
      <dd>
        {{ t('{translated} of {total}', { translated, total }) }}
        <progress :value="translated" :max="total" aria-hidden="true" />
      </dd>
    </div>
  </dl>
</template>
