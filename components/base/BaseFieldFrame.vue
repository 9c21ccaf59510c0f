<script setup lang="ts">
const { id, label, hint, error } = defineProps<{ id: string, label: string, hint?: string, error?: string }>()

const control = computed(() => ({
  id,
  'class': 'control',
  'aria-invalid': error ? true : undefined,
  // Without JavaScript, a rejected form then opens at its first invalid field.
  'autofocus': error ? true : undefined,
  'aria-describedby': error || hint ? `${id}-note` : undefined,
}))
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <slot :control="control" />
    <p v-if="error || hint" :id="`${id}-note`" :class="error ? 'error' : 'muted'">{{ error ?? hint }}</p>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  gap: 0.375rem;
  align-content: start;
  min-width: 0;
}

label,
p {
  font-size: var(--text-s);
}

label {
  font-weight: 550;
}

.error {
  color: var(--bad);
}
</style>
