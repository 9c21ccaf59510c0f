<script setup lang="ts">
const { name } = defineProps<{ name: string }>()

const { value: place } = useField(`${name}.place`)
// Sent too, so that a pick-up whose fields are blank is refused, and not taken for none.
const { value: wanted } = useField(`${name}.wanted`)

const isPickup = computed({
  get: () => wanted.value ? wanted.value === 'yes' : place.value !== '',
  set: checked => wanted.value = checked ? 'yes' : 'no',
})
</script>

<template>
  <label class="admin-checkbox"><input v-model="isPickup" type="checkbox"> {{ t('Buyers pick it up') }}</label>
  <div v-if="isPickup" class="admin-fields wide">
    <input type="hidden" :name="`${name}.wanted`" value="yes">
    <BaseField :name="`${name}.place`" :label="t('Place')" :rows="3" @input="isPickup = true" />
    <BaseField :name="`${name}.hours`" :label="t('Hours')" :rows="3" />
  </div>
</template>
