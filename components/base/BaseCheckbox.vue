<script setup lang="ts">
const { name, label } = defineProps<{ name: string, label: string }>()

const { id, value } = useField(name)
const checked = computed({ get: () => Boolean(value.value), set: on => value.value = on ? 'on' : '' })
</script>

<template>
  <label class="checkbox" :for="id"><input :id="id" v-model="checked" type="checkbox" :name="name">{{ label }}</label>
</template>

<style scoped>
.checkbox {
  display: flex;
  gap: var(--space-3);
  align-items: center;
  min-height: 1.5rem;
}

input {
  flex: none;
  width: 1.25rem;
  height: 1.25rem;
  margin: 0;
}
</style>
