<script setup lang="ts">
// Takes either decimal mark, and a percent sign. The keyboard is for text, since a phone's number pad has no minus.
const { name, label, hint } = defineProps<{ name: string, label: string, hint?: string }>()

const notation = percentNotation(useShopStore().info.locale)
</script>

<template>
  <AdminNumberField :name="name" :label="label" :hint="hint" :notation="notation" inputmode="text" />
</template>
