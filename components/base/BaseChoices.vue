<script setup lang="ts">
const { name, label, options } = defineProps<{
  name: string
  label: string
  options: { value: string, label: string, lang?: string, note?: string, aside?: string, disabled?: boolean }[]
}>()

const { id, value, error } = useField(name)
const enabled = computed(() => options.filter(option => !option.disabled))
// The first option is the default, also when the shopper's choice is no longer available.
const chosen = computed(() => (enabled.value.find(option => option.value === value.value) ?? enabled.value[0])?.value)
</script>

<template>
  <fieldset :id="id" :aria-describedby="error && `${id}-error`">
    <legend><h2>{{ label }}</h2></legend>
    <label v-for="option in options" :key="option.value">
      <input
        type="radio"
        :name="name"
        :value="option.value"
        :checked="option.value === chosen"
        :disabled="option.disabled"
        @change="value = option.value"
      >
      <span>
        <span :lang="option.lang">{{ option.label }}</span>{{ ' ' }}
        <span v-if="option.note" class="note muted small">{{ option.note }}</span>
      </span>
      <span v-if="option.aside">{{ option.aside }}</span>
    </label>
    <p v-if="error" :id="`${id}-error`" class="error small">{{ error }}</p>
  </fieldset>
</template>

<style scoped>
fieldset {
  display: grid;
  gap: var(--space-2);
}

legend {
  margin-bottom: var(--space-4);
}

label {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  gap: var(--space-3);
  padding: var(--space-3) var(--space-4);
  border: 1px solid var(--edge);
  border-radius: var(--radius);
  cursor: pointer;
}

label:has(:checked) {
  border-color: var(--ink);
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--ink);
}

label:has(:disabled) {
  border-style: dashed;
  color: var(--muted);
  cursor: not-allowed;
}

input {
  width: 1.125rem;
  height: 1.125rem;
  margin: 0.2rem 0 0;
}

.note {
  display: block;
  white-space: pre-line;
}

.error {
  color: var(--bad);
}
</style>
