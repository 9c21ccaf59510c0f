<script setup lang="ts">
// Shows an instant in the browser's time zone, and sends it as ISO 8601.
const { name, label, hint } = defineProps<{ name: string, label: string, hint?: string }>()

const { id, value, error } = useField(name)

const INCOMPLETE = 'incomplete'

// The server does not know the browser's time zone.
const typed = ref('')
const toTyped = (iso: string): string => Date.parse(iso) ? LOCAL_TIME.show(Date.parse(iso)) : ''
function showValue(): void {
  if (value.value !== INCOMPLETE) typed.value = toTyped(value.value)
}
onMounted(showValue)
watch(value, showValue)

/** A date without its hour has no value, so it would look like an empty field. */
function noteTyped({ target }: Event): void {
  if (!(target instanceof HTMLInputElement)) return
  if (target.validity.badInput) value.value = INCOMPLETE
  else if (value.value === INCOMPLETE || target.value !== toTyped(value.value)) {
    value.value = target.value && (new Date(target.value).toJSON() ?? INCOMPLETE)
  }
}
</script>

<template>
  <BaseFieldFrame :id="id" v-slot="{ control }" :label="label" :hint="hint" :error="error">
    <input
      v-model="typed"
      v-bind="control"
      type="datetime-local"
      max="9999-12-30T00:00"
      @input="noteTyped"
      @keyup="noteTyped"
      @blur="noteTyped"
    >
    <input type="hidden" :name="name" :value="value">
  </BaseFieldFrame>
</template>
