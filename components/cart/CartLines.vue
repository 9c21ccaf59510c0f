<script setup lang="ts">
const cart = useCartStore()
const region = useTemplateRef('region')

// Removing a line also removes the button that had the focus.
watch(() => cart.lines.length, (now, before) => {
  if (now < before && region.value?.contains(document.activeElement)) region.value.focus()
})
</script>

<template>
  <div ref="region" tabindex="-1">
    <ul v-if="cart.lines.length" class="lines" :aria-label="t('Items in your cart')">
      <CartLine v-for="line in cart.lines" :key="line.variantId" :line="line" />
    </ul>
    <BaseEmpty v-else :title="t('Your cart is empty')">
      <p>{{ t('Whatever you add will wait for you here.') }}</p>
      <BaseButton href="/products">{{ t('Browse the shop') }}</BaseButton>
    </BaseEmpty>
  </div>
</template>

<style scoped>
.lines > * + * {
  margin-top: var(--space-5);
  padding-top: var(--space-5);
  border-top: 1px solid var(--line);
}
</style>
