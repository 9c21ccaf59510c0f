<script setup lang="ts">
import { linesWith } from '#shared/order-history'
import { type AdminOrder, Shipment } from '#layers/admin/shared/orders'

const { order } = defineProps<{ order: AdminOrder }>()

const store = useAdminOrdersStore()
const announce = useOrderNews()
const { isOpen, key, open } = useFormDialog()

const form = useForm({
  route: `POST /api/admin/orders/${order.number}/ship`,
  schema: Shipment,
  async send(input) {
    await announce(store.ship(order.number, input, key.value), ({ number, status, pickup }) =>
      `${status === 'shipped' ? 'Order' : 'Part of order'} ${number} is ${pickup ? 'ready' : 'shipped'}.`)
    isOpen.value = false
  },
})
</script>

<template>
  <AdminDialogForm
    v-model="isOpen"
    :form="form"
    :label="order.pickup ? 'Mark as ready' : 'Ship'"
    :title="order.pickup ? 'What is ready to pick up?' : 'What is in this parcel?'"
    look="solid"
    @open="open(form, { lines: order.toShip })"
  >
    <BaseNotice v-if="order.withdrawal?.at" kind="warning">The buyer has withdrawn from this order.</BaseNotice>
    <AdminOrderUnits :lines="linesWith(order, order.toShip)" />
    <BaseField v-if="!order.pickup" name="tracking" label="Tracking number (optional)" autocomplete="off" autofocus />
    <p class="muted small">The buyer is told by email. What you leave out can follow later.</p>
  </AdminDialogForm>
</template>
