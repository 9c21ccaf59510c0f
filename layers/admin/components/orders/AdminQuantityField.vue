<script setup lang="ts">
// One item of a form's `lines`, such as `lines.0`: its quantity to type, and its variant.
defineOptions({ inheritAttrs: false })

const { line, label, hint } = defineProps<{ line: string, label: string, hint?: string }>()

const { value: variantId } = useField(`${line}.variantId`)
</script>

<template>
  <input type="hidden" :name="`${line}.variantId`" :value="variantId">
  <BaseField :name="`${line}.quantity`" :label="label" :hint="hint" type="number" inputmode="numeric" v-bind="$attrs" />
</template>
