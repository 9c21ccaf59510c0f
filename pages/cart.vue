<script setup lang="ts">
const t = useTranslate()
const cart = useCartStore()
const order = useOrderStore()

useSeoMeta({ title: t('Your cart'), robots: 'noindex' })

// During SSR a plugin has just loaded the cart. In the browser, the store's copy may be minutes old.
await usePageLoad(() => Promise.all([order.loadUnfinished(), import.meta.client && cart.load()]))
</script>

<template>
  <div class="page narrow stack loose">
    <h1>{{ t('Your cart') }}</h1>
    <OrderUnfinished />
    <CartLeftOut list="cart" :items="cart.saved.leftOut" />
    <div v-if="cart.lines.length || !order.unfinished.length" :class="{ 'with-aside': cart.lines.length }">
      <CartLines />
      <CartSummary v-if="cart.lines.length" class="panel"><CartCode /></CartSummary>
    </div>
  </div>
</template>
