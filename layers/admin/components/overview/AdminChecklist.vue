<script setup lang="ts">
import type { SetupStep } from '#layers/admin/shared/checklist'

const { steps, open } = defineProps<{ steps: SetupStep[], open: boolean }>()

const doneCount = computed(() => steps.filter(step => step.done).length)
</script>

<template>
  <details class="admin-checklist panel" :open="open">
    <summary>
      <h2>{{ t('Get ready to open') }}</h2>
      <span class="muted small">
        {{ t('{count, plural, other {# of {total} done} }', { count: doneCount, total: steps.length }) }}
      </span>
    </summary>
    <ol>
      <li v-for="{ id, title, detail, done, href } in steps" :key="id" :class="{ done }">
        <span class="admin-tick"><BaseIcon v-if="done" name="check" :size="16" /></span>
        <div>
          <NuxtLink :to="href">{{ title }}</NuxtLink>
          <span class="visually-hidden">: {{ done ? t('done.') : t('to do.') }}</span>
          <p class="muted small">{{ detail }}</p>
        </div>
      </li>
    </ol>
  </details>
</template>
