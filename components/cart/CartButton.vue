<script setup lang="ts">
const cart = useCartStore()
const route = useRoute()

// Without JavaScript the link leads to the cart page. This runs in the capture phase, before NuxtLink navigates.
function openDrawer(event: MouseEvent): void {
  if (['/cart', '/checkout'].includes(route.path)) return
  event.preventDefault()
  cart.drawerOpen = true
}
</script>

<template>
  <NuxtLink
    class="cart icon-button"
    to="/cart"
    :aria-label="t('{count, plural, one {Cart, # item} other {Cart, # items}}', { count: cart.count })"
    @click.capture.exact="openDrawer"
  >
    <BaseIcon name="bag" />
    <span v-if="cart.count" class="count">{{ cart.count }}</span>
  </NuxtLink>
</template>

<style scoped>
.cart {
  position: relative;
}

.count {
  position: absolute;
  top: 2px;
  inset-inline-end: 0;
  min-width: 1.125rem;
  padding-inline: 4px;
  border-radius: 1rem;
  background: var(--accent);
  color: var(--paper);
  font-size: 0.6875rem;
  font-weight: 650;
  line-height: 1.125rem;
  text-align: center;
}
</style>
