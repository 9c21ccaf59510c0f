<script setup lang="ts">
const cart = useCartStore()
</script>

<template>
  <BaseDialog :title="t('Your cart')" @close="cart.drawerOpen = false">
    <!-- The page behind a modal dialog is inert, so messages have to be in here. -->
    <ToastList class="messages" />
    <CartLeftOut list="cart" :items="cart.saved.leftOut" />
    <CartLines />
    <template v-if="cart.lines.length" #foot>
      <CartSummary />
      <NuxtLink class="view text-button" to="/cart">{{ t('View cart') }}</NuxtLink>
    </template>
  </BaseDialog>
</template>

<style scoped>
dialog .messages {
  position: sticky;
  inset: 0 auto auto;
}

.messages:has(.toast) {
  margin-bottom: var(--space-4);
}

.view {
  justify-self: center;
}
</style>
