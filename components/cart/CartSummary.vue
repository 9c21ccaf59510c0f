<script setup lang="ts">
const t = useTranslate()
const cart = useCartStore()
const shop = useShopStore()
const money = useMoney()

const note = computed(() => shop.info.taxNote
  ? t('{taxNote}. Shipping and the total are worked out at checkout.', { taxNote: shop.info.taxNote })
  : t('Shipping and the total are worked out at checkout.'))
</script>

<template>
  <div class="stack">
    <CartFreeShipping v-if="cart.saved.freeShipping" :goal="cart.saved.freeShipping" />
    <slot />
    <div>
      <p class="subtotal row apart"><span>{{ t('Subtotal') }}</span> <span>{{ money(cart.subtotal) }}</span></p>
      <p v-if="cart.saved.discount" class="row apart">
        <span>{{ t('Discount') }}</span> <span>−{{ money(cart.saved.discount) }}</span>
      </p>
      <p class="muted small">{{ note }}</p>
    </div>
    <BaseButton v-if="cart.canCheckOut" href="/checkout">{{ t('Check out') }}</BaseButton>
    <BaseNotice v-else kind="info">{{ t('Change or remove the marked items to check out.') }}</BaseNotice>
  </div>
</template>

<style scoped>
.subtotal {
  font-size: var(--text-l);
  font-weight: 550;
}
</style>
