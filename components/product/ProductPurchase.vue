<script setup lang="ts">
import { MAX_QUANTITY } from '#shared/limits'
import type { Product, Variant } from '#shared/types/catalog'

const { product, variant } = defineProps<{ product: Product, variant: Variant }>()

const t = useTranslate()
const cart = useCartStore()
const form = useFormStore()

const field = useTemplateRef('field')
const quantity = ref(Number(form.rejected?.values.quantity) || 1)
const canBuy = computed(() => variant.available && !product.hidden)

const stock = computed(() => {
  if (product.hidden) return { tone: 'none', text: t('Not published') }
  if (!variant.available) return { tone: 'none', text: variant.price === null ? t('Not available') : t('Sold out') }
  const count = variant.stockLeft
  if (count) return { tone: 'low', text: t('{count, plural, other {Only # left}}', { count }) }
  return { tone: 'plenty', text: t('In stock') }
})

function step(by: number): void {
  quantity.value = Math.max(Math.min(Math.round(quantity.value) + by, variant.stockLeft ?? MAX_QUANTITY), 1)
}

function add(): void {
  if (!field.value?.reportValidity()) return
  cart.drawerOpen = true
  void cart.add(product, variant, quantity.value)
}
</script>

<template>
  <div class="purchase">
    <BaseNotice v-if="form.rejected">{{ form.rejected.problem.message }}</BaseNotice>
    <div class="actions">
      <BaseForm class="add" route="POST /api/cart/lines" next="/cart" @submit.prevent="add">
        <input type="hidden" name="variantId" :value="variant.id">
        <div v-if="canBuy" class="stepper">
          <button class="with-script" type="button" :aria-label="t('One fewer')" @click="step(-1)">
            <BaseIcon name="minus" :size="16" />
          </button>
          <input
            ref="field"
            v-model="quantity"
            type="number"
            name="quantity"
            inputmode="numeric"
            :aria-label="t('Quantity')"
            min="1"
            :max="variant.stockLeft ?? MAX_QUANTITY"
            required
          >
          <button class="with-script" type="button" :aria-label="t('One more')" @click="step(1)">
            <BaseIcon name="plus" :size="16" />
          </button>
        </div>
        <BaseButton :disabled="!canBuy">{{ canBuy ? t('Add to cart') : stock.text }}</BaseButton>
      </BaseForm>
      <WishlistToggle :slug="product.slug" :title="product.title" />
    </div>
    <p class="stock small" :class="stock.tone" aria-live="polite">{{ stock.text }}</p>
  </div>
</template>

<style scoped>
/* Its children are laid out by the page, so that the button can stick to the bottom of the screen. */
.purchase {
  display: contents;
}

.stock::before {
  content: '';
  display: inline-block;
  width: 0.5rem;
  height: 0.5rem;
  margin-inline-end: var(--space-2);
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
  grid-template-columns: minmax(0, 1fr) auto;
  gap: var(--space-2);
}

.add {
  display: flex;
  gap: var(--space-2);
}

.add > .button {
  flex: 1;
  padding-inline: var(--space-2);
}

input {
  width: 2.25rem;

  @media (scripting: none) {
    width: 4rem;
  }
}

@media (width < 48rem) {
  .actions {
    --control: 3rem;

    position: sticky;
    z-index: 2;
    bottom: 0;
    margin: -0.625rem calc(-1 * var(--gutter));
    padding: 0.625rem var(--gutter);
    background: var(--paper);
    container-type: scroll-state;
  }

  /* A shadow says that more choices lie under the bar. */
  @container scroll-state(stuck: bottom) {
    .add::before {
      content: '';
      position: absolute;
      inset: 0;
      box-shadow: 0 -1px var(--line), 0 -6px 14px rgb(0 0 0 / 10%);
      pointer-events: none;
    }
  }

  /* So that the bar never hides what has the focus. */
  :global(html:has(.purchase)) {
    scroll-padding-bottom: 5rem;
  }
}
</style>
