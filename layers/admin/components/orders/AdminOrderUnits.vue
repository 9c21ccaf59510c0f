<script setup lang="ts">
import { lineName } from '#shared/order-history'
import type { OrderLine } from '#shared/types/order'

// The form's `lines`: a quantity for each of these, up to the line's own.
const { lines } = defineProps<{ lines: OrderLine[] }>()
</script>

<template>
  <div class="admin-units">
    <template v-for="(line, index) in lines" :key="line.variantId">
      <input type="hidden" :name="`lines.${index}.variantId`" :value="line.variantId">
      <BaseField
        :name="`lines.${index}.quantity`"
        :label="lineName(line)"
        :hint="`Up to ${line.quantity}`"
        type="number"
        inputmode="numeric"
        min="0"
        :max="line.quantity"
      />
    </template>
  </div>
</template>
