<script setup lang="ts">
import { plural } from '#shared/text'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminOverviewStore()

await usePageLoad(store.load)

const { overview } = storeToRefs(store)
const isReady = computed(() => overview.value?.checklist.every(step => step.done))
// Until there are orders, the checklist is all that there is to see.
const isNew = computed(() => !isReady.value && !overview.value?.hasOrders)
</script>

<template>
  <AdminScreen title="Overview">
    <template v-if="overview">
      <BaseNotice v-if="overview.refundsDue">
        Money has come for
        <NuxtLink to="/admin/orders?status=refund_due">{{ plural(overview.refundsDue, 'order') }}</NuxtLink>
        that cannot be filled. Please refund it.
      </BaseNotice>
      <BaseNotice v-if="overview.withdrawals" kind="warning">
        Buyers have withdrawn from
        <NuxtLink to="/admin/orders?status=withdrawal">{{ plural(overview.withdrawals, 'order') }}</NuxtLink>.
      </BaseNotice>
      <BaseNotice v-if="overview.unsentMail" kind="warning">
        <NuxtLink to="/admin/mail">{{ plural(overview.unsentMail, 'mail') }}</NuxtLink> could not be sent.
      </BaseNotice>
      <BaseNotice v-if="overview.paymentWarnings.length" kind="warning">
        {{ overview.paymentWarnings.join(' ') }} <NuxtLink to="/admin/payment">Open the payment settings</NuxtLink>
      </BaseNotice>
      <AdminChecklist v-if="!isReady" :steps="overview.checklist" :open="isNew" />
      <p v-if="!overview.notifies" class="muted small">
        Nobody gets a mail when an order comes. <NuxtLink to="/admin/business">Choose who does</NuxtLink>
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
