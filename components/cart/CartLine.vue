<script setup lang="ts">
import { productPath } from '#shared/paths'
import type { CartLine } from '#shared/types/cart'

const { line } = defineProps<{ line: CartLine }>()

const cart = useCartStore()
const money = useMoney()
const leftOut = computed(() => line.problem === 'removed' || line.problem === 'sold_out')
const path = computed(() => productPath(line.slug, line.variantId))
const name = computed(() => [line.title, line.variantTitle].filter(Boolean).join(', '))
</script>

<template>
  <li class="line" :class="{ 'left-out': leftOut }">
    <BasePicture class="thumbnail" :picture="line.picture" decorative />
    <div class="details">
      <div class="top">
        <div>
          <span v-if="line.problem === 'removed'" class="title" :lang="line.lang">{{ line.title }}</span>
          <NuxtLink v-else class="title" :to="path" :lang="line.lang" :aria-current="undefined">
            {{ line.title }}
          </NuxtLink>
          <p v-if="line.variantTitle" class="muted small">{{ line.variantTitle }}</p>
          <p v-if="line.quantity > 1 && !leftOut" class="muted small">
            {{ t('{price} each', { price: money(line.unitPrice) }) }}
          </p>
        </div>
        <p v-if="!leftOut">{{ money(line.total) }}</p>
      </div>
      <p v-if="line.notice" class="warning small">{{ line.notice }}</p>
      <div class="row apart">
        <CartQuantity v-if="!leftOut" :line="line" :name="name" />
        <BaseForm
          :route="`DELETE /api/cart/lines/${line.variantId}`"
          @submit.prevent="cart.setQuantity(line.variantId, 0)"
        >
          <button class="text-button" :aria-label="t('Remove {product}', { product: name })">{{ t('Remove') }}</button>
        </BaseForm>
      </div>
    </div>
  </li>
</template>

<style scoped>
.line {
  display: grid;
  grid-template-columns: clamp(5rem, 18%, 7rem) minmax(0, 1fr);
  gap: var(--space-4);
  align-items: start;
}

.left-out .thumbnail {
  opacity: 0.45;
}

.details {
  display: grid;
  gap: var(--space-3);
  align-content: space-between;
  height: 100%;
}

.top {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: var(--space-3);
  align-items: baseline;
}

.title {
  font: 450 var(--text-l)/1.35 var(--font-display);
  text-decoration: none;
}

.warning {
  color: var(--bad);
}
</style>
