<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminOverviewStore()

await usePageLoad(store.load)

const { overview } = storeToRefs(store)
const isReady = computed(() => overview.value?.checklist.every(step => step.done))
// Until there are orders, the checklist is all that there is to see.
const isNew = computed(() => !isReady.value && !overview.value?.hasOrders)
</script>

<template>
  <AdminScreen :title="t('Overview')">
    <template v-if="overview">
      <BaseNotice v-if="overview.refundsDue">
        <BaseSentence
          :text="t(
            '{count, plural, '
              + 'one {Money has come for <link># order</link> that cannot be filled. Please refund it.} '
              + 'other {Money has come for <link># orders</link> that cannot be filled. Please refund it.}}',
            { count: overview.refundsDue },
          )"
        >
          <template #link="{ text }"><NuxtLink to="/admin/orders?status=refund_due">{{ text }}</NuxtLink></template>
        </BaseSentence>
      </BaseNotice>
      <BaseNotice v-if="overview.withdrawals" kind="warning">
        <BaseSentence
          :text="t('{count, plural, one {Buyers have withdrawn from <link># order</link>.} '
            + 'other {Buyers have withdrawn from <link># orders</link>.}}', { count: overview.withdrawals })"
        >
          <template #link="{ text }"><NuxtLink to="/admin/orders?status=withdrawal">{{ text }}</NuxtLink></template>
        </BaseSentence>
      </BaseNotice>
      <BaseNotice v-if="overview.unsentMail" kind="warning">
        <BaseSentence
          :text="t('{count, plural, one {<link># mail</link> could not be sent.} '
            + 'other {<link># mails</link> could not be sent.}}', { count: overview.unsentMail })"
        >
          <template #link="{ text }"><NuxtLink to="/admin/mail">{{ text }}</NuxtLink></template>
        </BaseSentence>
      </BaseNotice>
      <BaseNotice v-if="overview.paymentWarnings.length" kind="warning">
        {{ overview.paymentWarnings.join(' ') }}
        <NuxtLink to="/admin/payment">{{ t('Open the payment settings') }}</NuxtLink>
      </BaseNotice>
      <AdminChecklist v-if="!isReady" :steps="overview.checklist" :open="isNew" />
      <p v-if="!overview.notifies" class="muted small">
        {{ t('Nobody gets a mail when an order comes.') }}
        <NuxtLink to="/admin/business">{{ t('Choose who does') }}</NuxtLink>
      </p>
      <template v-if="!isNew">
        <AdminFigures :overview="overview" />
        <AdminSalesChart :days="overview.sales" :time-zone="overview.timeZone" />
        <div class="admin-pair">
          <AdminOrdersToShip :orders="overview.toShip.items" />
          <AdminLowStock :variants="overview.lowStock" />
        </div>
      </template>
    </template>
  </AdminScreen>
</template>
