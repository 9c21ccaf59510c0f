<script setup lang="ts">
const { name } = defineProps<{ name: string }>()

const methods = useFormList(name)
const kilograms = decimalNotation(3, useShopStore().info.locale, ['kg'])
</script>

<template>
  <div
    v-for="(method, index) in methods.names.value"
    :key="method"
    class="admin-item"
    role="group"
    :aria-label="t('Method {number}', { number: index + 1 })"
  >
    <div class="stack">
      <div class="admin-fields">
        <BaseField :name="`${method}.name`" :label="t('Method')" />
        <AdminNumberField :name="`${method}.price`" :label="t('Price')" />
        <AdminNumberField :name="`${method}.perKilogram`" :label="t('Plus, each kg')" />
        <AdminNumberField
          :name="`${method}.maxGrams`"
          :label="t('Up to (kg)')"
          :notation="kilograms"
          :placeholder="t('Any')"
        />
        <AdminNumberField :name="`${method}.freeFrom`" :label="t('Free from')" :placeholder="t('Never')" />
      </div>
      <AdminPickupFields :name="`${method}.pickup`" />
    </div>
    <button
      type="button"
      class="icon-button"
      :aria-label="t('Remove method {number}', { number: index + 1 })"
      @click="methods.remove(index)"
    >
      <BaseIcon name="close" :size="18" />
    </button>
  </div>
  <div>
    <button type="button" class="text-button" @click="methods.add({ name: '', price: '' })">
      {{ t('Add a method') }}
    </button>
  </div>
</template>
