<script setup lang="ts">
const { id, value, error } = useField('accent')

const picked = computed({
  get: () => /^#[\da-f]{6}$/i.test(value.value) ? value.value.toLowerCase() : '#a2432a',
  set: colour => value.value = colour,
})
</script>

<template>
  <BaseFieldFrame
    :id="id"
    v-slot="{ control }"
    label="Accent colour"
    hint="It is darkened or lightened as far as it must be to stay readable. If blank, the theme’s."
    :error="error"
  >
    <div class="admin-colour">
      <input v-model="picked" class="control" type="color" aria-label="Pick the accent">
      <input v-model="value" name="accent" placeholder="#a2432a" v-bind="control">
    </div>
  </BaseFieldFrame>
</template>
