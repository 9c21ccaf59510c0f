<script setup lang="ts">
// Shows a number as people write it, and sends it as the API takes it. Without a notation it is an amount of money.
defineOptions({ inheritAttrs: false })

const { name, label, hint, notation } = defineProps<{
  name: string
  label: string
  hint?: string
  notation?: Notation
}>()

const { currency, locale } = useShopStore().info
const { id, value, error } = useField(name)
const { show, read } = notation ?? moneyNotation(currency, locale)

// Invalid text is sent in quotes, so that the schema refuses it.
const toStored = (text: string): string => text.trim() && String(read(text) ?? `"${text}"`)
const toTyped = (stored: string): string => /^-?\d/.test(stored) ? show(Number(stored)) : stored.slice(1, -1)

// The server does not know the browser's time zone.
const typed = ref(notation === LOCAL_TIME ? '' : toTyped(value.value))
onMounted(() => typed.value = toTyped(value.value))
watch(value, (stored) => {
  if (stored !== toStored(typed.value)) typed.value = toTyped(stored)
})

/** A date without its hour has no value and fires no `input`, so it would look like an empty field. */
function checkComplete({ target }: Event): void {
  if (!(target instanceof HTMLInputElement) || target.value) return
  const stored = target.validity.badInput ? '""' : ''
  if (value.value !== stored) value.value = stored
}
</script>

<template>
  <BaseFieldFrame
    :id="id"
    v-slot="{ control }"
    :label="notation ? label : `${label} (${currency})`"
    :hint="hint"
    :error="error"
  >
    <input
      v-model="typed"
      inputmode="decimal"
      autocomplete="off"
      v-bind="{ ...control, ...$attrs }"
      @input="value = toStored(typed)"
      @keyup="checkComplete"
      @blur="checkComplete"
    >
    <input type="hidden" :name="name" :value="value">
  </BaseFieldFrame>
</template>
