<script setup lang="ts">
import type { FacetValue } from '#shared/types/catalog'

const { label, name, values, chosen } = defineProps<{
  label: string
  name: string
  values: FacetValue[]
  chosen: string[]
}>()
</script>

<template>
  <fieldset>
    <legend class="eyebrow">{{ label }}</legend>
    <ListingMore v-slot="{ some }" :values="values" :chosen="chosen">
      <label v-for="{ value, label: text, count, swatch } in some" :key="value" class="choice">
        <input type="checkbox" :name="name" :value="value" :checked="chosen.includes(value)">
        <i v-if="swatch" class="swatch" :style="{ background: swatch }" />{{ text }}
        <span>{{ count }}</span>
      </label>
    </ListingMore>
  </fieldset>
</template>
