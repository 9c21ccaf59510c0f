<script setup lang="ts">
import { pictureUrl } from '#shared/media'

const { name, label, hint } = defineProps<{ name: string, label: string, hint: string }>()

const { id, value, error } = useField(name)
const url = computed(() => pictureUrl(value.value))
</script>

<template>
  <div class="admin-picture-field" role="group" :aria-labelledby="id">
    <p :id="id">{{ label }}</p>
    <input type="hidden" :name="name" :value="value">
    <div v-if="url" class="admin-preview">
      <img :src="url" :alt="`The current ${label.toLowerCase()}`">
      <BaseButton type="button" look="outline" @click="value = ''">Remove the {{ label.toLowerCase() }}</BaseButton>
    </div>
    <AdminImageUpload :label="`Choose a ${label.toLowerCase()}`" @uploaded="value = $event.source" />
    <BaseNotice v-if="error">{{ error }}</BaseNotice>
    <p v-else class="muted">{{ hint }}</p>
  </div>
</template>
