<script setup lang="ts">
const { kind = 'error' } = defineProps<{ kind?: 'error' | 'warning' | 'info' | 'success' }>()
</script>

<template>
  <div class="notice" :class="kind" :role="kind === 'error' ? 'alert' : 'status'" tabindex="-1">
    <slot />
  </div>
</template>

<style scoped>
.notice {
  padding: var(--space-3) var(--space-4);
  border-radius: var(--radius);
  background: var(--sunken);
  font-size: var(--text-s);
}

.error {
  background: color-mix(in srgb, var(--bad) 10%, var(--surface));
  color: var(--bad);
}

.warning {
  border-inline-start: 3px solid var(--accent);
}

.success {
  background: color-mix(in srgb, var(--good) 10%, var(--surface));
  color: var(--good);
}
</style>
