<script setup lang="ts">
import { lineName } from '#shared/order-history'
import type { OrderLine } from '#shared/types/order'

// The form's `lines`: a quantity for each of these, up to the line's own.
const { lines } = defineProps<{ lines: OrderLine[] }>()
</script>

<template>
  <div class="admin-units">
    <AdminQuantityField
      v-for="(line, index) in lines"
      :key="line.variantId"
      :line="`lines.${index}`"
      :label="lineName(line)"
      :hint="t('Up to {quantity}', { quantity: line.quantity })"
      min="0"
      :max="line.quantity"
    />
  </div>
</template>
