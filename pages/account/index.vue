<script setup lang="ts">
import { readPage } from '#shared/listing-query'

definePageMeta({ middleware: 'signed-in' })

const order = useOrderStore()

await usePageLoad(route => order.loadHistory(readPage(route.query.page)))
</script>

<template>
  <AccountPage :title="t('Your account')">
    <h2>{{ t('Orders') }}</h2>
    <OrderHistory v-if="order.history" :history="order.history" />
  </AccountPage>
</template>
