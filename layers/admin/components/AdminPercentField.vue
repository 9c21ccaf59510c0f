<script setup lang="ts">
// Takes either decimal mark, and a percent sign.
const { name, label, hint } = defineProps<{ name: string, label: string, hint?: string }>()

const { id, value, error } = useField(name)
const sent = computed(() => value.value.replace(',', '.').replace('−', '-').replace(/^\s*\+|%\s*$/g, ''))
</script>

<template>
  <BaseFieldFrame :id="id" v-slot="{ control }" :label="label" :hint="hint" :error="error">
    <input v-model="value" v-bind="control" autocomplete="off">
    <input type="hidden" :name="name" :value="sent">
  </BaseFieldFrame>
</template>
