<script setup lang="ts">
const cart = useCartStore()
const shop = useShopStore()
const money = useMoney()
</script>

<template>
  <div class="stack">
    <CartFreeShipping v-if="cart.saved.freeShipping" :goal="cart.saved.freeShipping" />
    <slot />
    <div>
      <p class="subtotal row apart"><span>Subtotal</span> <span>{{ money(cart.subtotal) }}</span></p>
      <p v-if="cart.saved.discount" class="row apart">
        <span>Discount</span> <span>−{{ money(cart.saved.discount) }}</span>
      </p>
      <p class="muted small">
        {{ shop.info.taxNote && `${shop.info.taxNote}.` }} Shipping and the total are worked out at checkout.
      </p>
    </div>
    <BaseButton v-if="cart.canCheckOut" href="/checkout">Check out</BaseButton>
    <BaseNotice v-else kind="info">Change or remove the marked items to check out.</BaseNotice>
  </div>
</template>

<style scoped>
.subtotal {
  font-size: var(--text-l);
  font-weight: 550;
}
</style>
