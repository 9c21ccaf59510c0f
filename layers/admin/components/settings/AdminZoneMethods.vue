<script setup lang="ts">
const { name } = defineProps<{ name: string }>()

const methods = useFormList(name)
const kilograms = decimalNotation(3)
</script>

<template>
  <div
    v-for="(method, index) in methods.names.value"
    :key="method"
    class="admin-item"
    role="group"
    :aria-label="`Method ${index + 1}`"
  >
    <div class="stack">
      <div class="admin-fields">
        <BaseField :name="`${method}.name`" label="Method" />
        <AdminNumberField :name="`${method}.price`" label="Price" />
        <AdminNumberField :name="`${method}.perKilogram`" label="Plus, each kg" />
        <AdminNumberField :name="`${method}.maxGrams`" label="Up to (kg)" :notation="kilograms" placeholder="Any" />
        <AdminNumberField :name="`${method}.freeFrom`" label="Free from" placeholder="Never" />
      </div>
      <AdminPickupFields :name="`${method}.pickup`" />
    </div>
    <button type="button" class="icon-button" :aria-label="`Remove method ${index + 1}`" @click="methods.remove(index)">
      <BaseIcon name="close" :size="18" />
    </button>
  </div>
  <div>
    <button type="button" class="text-button" @click="methods.add({ name: '', price: '' })">Add a method</button>
  </div>
</template>
