<script setup lang="ts">
import type { ProductCard } from '#shared/types/catalog'

const { products, eager = false } = defineProps<{
  products: ProductCard[]
  /** Loads the first row's pictures at once, for a grid that is on screen when the page opens. */
  eager?: boolean
}>()

useCardPrefetch(useTemplateRef('list'), () => products)

await pauseHydration(useNuxtApp())
</script>

<template>
  <div class="container">
    <ul ref="list" class="grid">
      <ProductCard
        v-for="(product, index) in products"
        :key="product.slug"
        :product="product"
        :eager="eager && index < 4"
      >
        <template v-if="$slots.default" #default><slot :product="product" /></template>
      </ProductCard>
    </ul>
  </div>
</template>

<style scoped>
.container {
  container-type: inline-size;
}

.grid {
  display: grid;
  grid-template-columns: repeat(var(--columns, 2), minmax(0, 1fr));
  gap: clamp(1.75rem, 4cqi, 3rem) clamp(0.75rem, 2cqi, 1.5rem);

  @container (width >= 42rem) {
    --columns: 3;
  }

  @container (width >= 56rem) {
    --columns: 4;
  }
}
</style>
