<script setup lang="ts">
import { DEFAULT_THEME } from '#shared/schemas/look'

const SHAPES = [
  { value: 'portrait', label: 'Portrait' },
  { value: 'square', label: 'Square' },
  { value: 'uncropped', label: 'Uncropped' },
]

const themes = Object.entries({ [DEFAULT_THEME]: 'Warm and handmade, with serif type.', ...useAddedThemes() })
  .map(([value, note]) => ({ value, label: value.charAt(0).toUpperCase() + value.slice(1), note }))
</script>

<template>
  <section class="panel stack">
    <BaseChoices name="theme" label="Theme" :options="themes" />
    <BaseField name="pictureShape" label="Picture shape" :options="SHAPES" hint="In lists of products." />
    <AdminAccentField />
  </section>
</template>
