<script setup lang="ts">
import type { FacetValue } from '#shared/types/catalog'

const { label, labelLang, name, values, chosen } = defineProps<{
  label: string
  labelLang?: string
  name: string
  values: FacetValue[]
  chosen: string[]
}>()
</script>

<template>
  <fieldset>
    <legend class="eyebrow" :lang="labelLang">{{ label }}</legend>
    <ListingMore v-slot="{ some }" :values="values" :chosen="chosen">
      <label v-for="{ value, label: text, lang, count, swatch } in some" :key="value" class="choice" :lang="lang">
        <input type="checkbox" :name="name" :value="value" :checked="chosen.includes(value)">
        <i v-if="swatch" class="swatch" :style="{ background: swatch }" />{{ text }}
        <span>{{ count }}</span>
      </label>
    </ListingMore>
  </fieldset>
</template>
