<script setup lang="ts">
const { id, value, error } = useField('accent')

const picked = computed({
  get: () => /^#[\da-f]{6}$/i.test(value.value) ? value.value.toLowerCase() : '#808080',
  set: colour => value.value = colour,
})
</script>

<template>
  <BaseFieldFrame
    :id="id"
    v-slot="{ control }"
    :label="t('Accent colour')"
    :hint="t('Such as #1f6f5c. It is darkened or lightened as far as it must be to stay readable.')"
    :error="error"
  >
    <div class="admin-colour">
      <input v-model="picked" class="control" type="color" :aria-label="t('Pick the accent')">
      <input v-model="value" name="accent" :placeholder="t('The theme’s')" v-bind="control">
    </div>
  </BaseFieldFrame>
</template>
