<script setup lang="ts">
import { NO_WAY_TO_PAY, obstacleTo } from '#shared/payment-offers'
import type { PaymentOffer } from '#shared/types/order'

const { offers, total } = defineProps<{ offers: PaymentOffer[], total: number }>()

const t = useTranslate()
const money = useMoney()

const options = computed(() => offers.map((offer) => {
  const obstacle = obstacleTo(offer, total, money, t)
  return { value: offer.id, label: offer.name, note: obstacle ?? offer.description, disabled: obstacle !== null }
}))
</script>

<template>
  <div v-if="total || offers.length" class="stack">
    <BaseChoices name="paymentMethod" :label="t('Payment')" :options="options" />
    <BaseNotice v-if="options.every(option => option.disabled)" kind="warning">{{ t(NO_WAY_TO_PAY) }}</BaseNotice>
  </div>
</template>
