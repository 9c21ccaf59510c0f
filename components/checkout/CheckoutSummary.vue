<script setup lang="ts">
const cart = useCartStore()
const quote = useQuoteStore()

// A price can depend on the address, where the shop takes its own tax out.
const lines = computed(() => cart.lines.map((line) => {
  const { unitPrice, total } = quote.current?.lines.find(({ variantId }) => variantId === line.variantId) ?? line
  return unitPrice === line.unitPrice ? line : { ...line, unitPrice, total }
}))
</script>

<template>
  <section class="summary panel stack">
    <h2>{{ t('Your order') }}</h2>
    <OrderLines :lines="lines" />
    <!-- Without JavaScript, posting a second form would lose the address, so the code is entered in the cart. -->
    <CartCode class="with-script" />
    <p class="without-script small">
      <NuxtLink to="/cart">{{ t('Change the cart, or enter a discount code') }}</NuxtLink>
    </p>
    <div aria-live="polite" :aria-busy="quote.loading">
      <OrderTotals v-if="quote.current" :totals="quote.current" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
[aria-live][aria-busy='true'] {
  color: var(--muted);
}

@media (width >= 56rem) and (height >= 45rem) {
  .summary {
    position: sticky;
    top: var(--space-5);
  }
}
</style>
