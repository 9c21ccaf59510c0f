<script setup lang="ts">
import type { Product, Variant } from '#shared/types/catalog'

const { product, variant } = defineProps<{ product: Product, variant: Variant }>()

const cart = useCartStore()
const form = useFormStore()

const stock = computed(() => {
  if (!variant.available) return { tone: 'none', text: variant.price === null ? 'Not available' : 'Sold out' }
  if (variant.stockLeft) return { tone: 'low', text: `Only ${variant.stockLeft} left` }
  return { tone: 'plenty', text: 'In stock' }
})

function add(): void {
  cart.drawerOpen = true
  void cart.add(product, variant, 1)
}
</script>

<template>
  <div class="stack">
    <p class="stock small" :class="stock.tone" aria-live="polite">{{ stock.text }}</p>
    <BaseNotice v-if="form.rejected">{{ form.rejected.problem.message }}</BaseNotice>
    <div class="actions">
      <BaseForm class="stack" route="POST /api/cart/lines" next="/cart" @submit.prevent="add">
        <input type="hidden" name="variantId" :value="variant.id">
        <BaseButton :disabled="!variant.available">{{ variant.available ? 'Add to cart' : stock.text }}</BaseButton>
      </BaseForm>
      <WishlistToggle :slug="product.slug" :title="product.title" />
    </div>
  </div>
</template>

<style scoped>
.stock::before {
  content: '';
  display: inline-block;
  width: 0.5rem;
  height: 0.5rem;
  margin-right: var(--space-2);
  border-radius: 50%;
  background: currentcolor;
}

.plenty {
  color: var(--good);
}

.low {
  color: var(--accent);
}

.none {
  color: var(--muted);
}

.actions {
  --control: 3.375rem;

  display: grid;
  grid-template-columns: 1fr auto;
  gap: var(--space-3);
}
</style>
