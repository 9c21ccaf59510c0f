<script setup lang="ts">
import { linesWith } from '#shared/order-history'
import { type AdminOrder, Shipment } from '#layers/admin/shared/orders'

const { order } = defineProps<{ order: AdminOrder }>()

const t = useTranslate()
const store = useAdminOrdersStore()
const announce = useOrderNews()
const { isOpen, key, open } = useFormDialog()

function newsOf({ number, status, pickup }: AdminOrder): string {
  if (status === 'shipped') {
    return pickup ? t('Order {number} is ready.', { number }) : t('Order {number} is shipped.', { number })
  }
  return pickup
    ? t('Part of order {number} is ready.', { number })
    : t('Part of order {number} is shipped.', { number })
}

const form = useForm({
  route: `POST /api/admin/orders/${order.number}/ship`,
  schema: Shipment,
  async send(input) {
    await announce(store.ship(order.number, input, key.value), newsOf)
    isOpen.value = false
  },
})
</script>

<template>
  <AdminDialogForm
    v-model="isOpen"
    :form="form"
    :label="order.pickup ? t('Mark as ready') : t('Ship', { context: 'verb' })"
    :title="order.pickup ? t('What is ready to pick up?') : t('What is in this parcel?')"
    look="solid"
    @open="open(form, { lines: order.toShip })"
  >
    <BaseNotice v-if="order.withdrawal?.at" kind="warning">
      {{ t('The buyer has withdrawn from this order.') }}
    </BaseNotice>
    <AdminOrderUnits :lines="linesWith(order, order.toShip)" />
    <BaseField
      v-if="!order.pickup"
      name="tracking"
      :label="t('Tracking number (optional)')"
      autocomplete="off"
      autofocus
    />
    <p class="muted small">{{ t('The buyer is told by email. What you leave out can follow later.') }}</p>
  </AdminDialogForm>
</template>
