<script setup lang="ts">
import type { CartLine } from '#shared/types/cart'
import type { OrderLine } from '#shared/types/order'

const { lines } = defineProps<{ lines: (OrderLine | CartLine)[] }>()

const money = useMoney()
</script>

<template>
  <ul class="stack">
    <li v-for="line in lines" :key="line.variantId">
      <BasePicture :picture="line.picture" decorative />
      <div>
        <p class="title" :lang="line.lang">{{ line.title }}</p>
        <p v-if="line.variantTitle" class="muted small"><bdi>{{ line.variantTitle }}</bdi></p>
        <p v-if="line.quantity > 1" class="muted small">
          {{ t('{quantity} × {price}', { quantity: line.quantity, price: money(line.unitPrice) }) }}
        </p>
        <p v-if="'notice' in line && line.notice" class="warning small">{{ line.notice }}</p>
      </div>
      <p>{{ money(line.total) }}</p>
    </li>
  </ul>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: 3.25rem minmax(0, 1fr) auto;
  gap: var(--space-3);
  align-items: center;
}

.title {
  font-weight: 550;
  line-height: 1.3;
}

.warning {
  color: var(--bad);
}
</style>
