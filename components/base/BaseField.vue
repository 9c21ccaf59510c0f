<script setup lang="ts">
defineOptions({ inheritAttrs: false })

const { name, label, hint, options, rows } = defineProps<{
  name: string
  label: string
  hint?: string
  /** With options it is a select, and with rows a text area. */
  options?: { value: string, label: string, lang?: string }[]
  rows?: number
}>()

const { id, value, error } = useField(name)

// What is typed into these runs left to right, also on a right-to-left page. Any other field can pass `dir` itself.
const LEFT_TO_RIGHT_TYPES: unknown[] = ['email', 'password', 'tel', 'url']
</script>

<template>
  <BaseFieldFrame :id="id" v-slot="{ control }" :label="label" :hint="hint" :error="error">
    <select v-if="options" v-model="value" :name="name" v-bind="{ ...control, ...$attrs }">
      <option v-for="item in options" :key="item.value" :value="item.value" :lang="item.lang">{{ item.label }}</option>
    </select>
    <textarea v-else-if="rows" v-model="value" :name="name" :rows="rows" v-bind="{ ...control, ...$attrs }" />
    <input
      v-else
      v-model="value"
      :name="name"
      :dir="LEFT_TO_RIGHT_TYPES.includes($attrs.type) ? 'ltr' : undefined"
      v-bind="{ ...control, ...$attrs }"
    >
  </BaseFieldFrame>
</template>
