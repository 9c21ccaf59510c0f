<script setup lang="ts">
const order = useOrderStore()
const route = useRoute()
const money = useMoney()

// Back from a provider's page, a browser may show this one as it was left: from before there was an order.
function refresh(event: PageTransitionEvent): void {
  if (event.persisted) location.reload()
}

onMounted(() => addEventListener('pageshow', refresh))
onUnmounted(() => removeEventListener('pageshow', refresh))
</script>

<template>
  <BaseNotice v-if="route.query.payment === 'cancelled'" kind="info">
    The payment was cancelled, and your items are back in your cart.
  </BaseNotice>
  <section v-for="payment in order.unfinished" :key="payment.number" class="panel stack">
    <h2>Your payment is not finished</h2>
    <p class="muted">
      We are holding the items in <NuxtLink :to="payment.path">order {{ payment.number }}</NuxtLink>,
      for {{ money(payment.total) }}.
    </p>
    <OrderResume :path="payment.path" :url="payment.url" />
  </section>
</template>
