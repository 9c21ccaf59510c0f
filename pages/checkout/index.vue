<script setup lang="ts">
const t = useTranslate()
const account = useAccountStore()
const cart = useCartStore()
const order = useOrderStore()

// An order empties the cart a moment before the confirmation shows.
const placing = ref(false)
// The error of an order that was sent twice. It is kept here because the first order emptied the cart, which
// removes the form.
const refusal = shallowRef(useFormStore().rejectionOf('POST /api/checkout')?.problem)

useSeoMeta({ title: t('Checkout'), robots: 'noindex' })

await usePageLoad(() => Promise.all([
  order.loadOptions(), order.loadUnfinished(), account.loadAddresses(), import.meta.client && cart.load(),
]))
</script>

<template>
  <div class="page narrow stack loose">
    <h1>{{ t('Checkout') }}</h1>
    <CheckoutPlacedAlready v-if="refusal?.order" :problem="refusal" />
    <OrderUnfinished />
    <CartLeftOut list="cart" :items="cart.saved.leftOut" />
    <CheckoutForm
      v-if="order.options && (cart.lines.length || placing)"
      :options="order.options"
      @placing="placing = $event"
      @placed-already="refusal = $event"
    />
    <CartLines v-else-if="!order.unfinished.length && !refusal?.order" />
  </div>
</template>
