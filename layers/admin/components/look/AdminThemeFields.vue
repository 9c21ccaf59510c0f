<script setup lang="ts">
import { msg } from '#shared/messages'
import { DEFAULT_THEME } from '#shared/schemas/look'

const t = useTranslate()

const SHAPES = [
  { value: 'portrait', label: t('Portrait') },
  { value: 'square', label: t('Square') },
  { value: 'uncropped', label: t('Uncropped') },
]

const themes = Object.entries({ [DEFAULT_THEME]: msg('Warm and handmade, with serif type.'), ...useAddedThemes() })
  .map(([value, note]) => ({ value, label: value.charAt(0).toUpperCase() + value.slice(1), note: t(note) }))
</script>

<template>
  <section class="panel stack">
    <BaseChoices name="theme" :label="t('Theme')" :options="themes" />
    <BaseField name="pictureShape" :label="t('Picture shape')" :options="SHAPES" :hint="t('In lists of products.')" />
    <AdminAccentField />
  </section>
</template>
