<script setup lang="ts">
const order = useOrderStore()
const route = useRoute()
const money = useMoney()

// On Back from a payment provider, the back/forward cache may show this page as it was before the order.
function reloadIfRestored(event: PageTransitionEvent): void {
  if (event.persisted) location.reload()
}

onMounted(() => addEventListener('pageshow', reloadIfRestored))
onUnmounted(() => removeEventListener('pageshow', reloadIfRestored))
</script>

<template>
  <BaseNotice v-if="route.query.payment === 'cancelled'" kind="info">
    {{ t('The payment was cancelled, and your items are back in your cart.') }}
  </BaseNotice>
  <section v-for="payment in order.unfinished" :key="payment.number" class="panel stack">
    <h2>{{ t('Your payment is not finished') }}</h2>
    <p class="muted">
      <BaseSentence
        :text="t('We are holding the items in <order>order {number}</order>, for {total}.', {
          number: payment.number,
          total: money(payment.total),
        })"
      >
        <template #order="{ text }"><NuxtLink :to="payment.path">{{ text }}</NuxtLink></template>
      </BaseSentence>
    </p>
    <OrderResume :path="payment.path" :url="payment.url" />
  </section>
</template>
