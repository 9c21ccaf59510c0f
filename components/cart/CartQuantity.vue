<script setup lang="ts">
import { MAX_QUANTITY } from '#shared/limits'
import type { CartLine } from '#shared/types/cart'

const { line, name } = defineProps<{ line: CartLine, name: string }>()

const t = useTranslate()
const cart = useCartStore()
const id = useId()
const route = `PATCH /api/cart/lines/${line.variantId}` as const
const rejected = useFormStore().rejectionOf(route)

const typed = ref(rejected?.values.quantity ?? String(line.quantity))
const error = ref(rejected?.problem.message)
watch(() => line.quantity, quantity => typed.value = String(quantity))

function set(text: string): void {
  const quantity = /^\d+$/.test(text.trim()) ? Number(text) : Infinity
  error.value = quantity > MAX_QUANTITY
    ? t('Enter a whole number from 0 to {max}.', { max: MAX_QUANTITY })
    : undefined
  if (!error.value && quantity !== line.quantity) void cart.setQuantity(line.variantId, quantity)
}
</script>

<template>
  <div>
    <!-- The buttons have a form of their own, so that without JavaScript their quantity is the only one sent. -->
    <BaseForm :id="id" :route="route" @submit.prevent />
    <BaseForm class="row" :route="route" @submit.prevent="set(typed)">
      <div class="stepper">
        <button
          :form="id"
          name="quantity"
          :value="line.quantity - 1"
          :aria-label="t('One fewer of {product}', { product: name })"
          @click.prevent="set(`${line.quantity - 1}`)"
        >
          <BaseIcon name="minus" :size="16" />
        </button>
        <input
          v-model="typed"
          name="quantity"
          inputmode="numeric"
          autocomplete="off"
          :aria-label="t('Quantity of {product}', { product: name })"
          :aria-invalid="error ? true : undefined"
          :aria-describedby="error && `${id}-error`"
          @change="set(typed)"
        >
        <button
          :form="id"
          name="quantity"
          :value="line.quantity + 1"
          :aria-label="t('One more of {product}', { product: name })"
          @click.prevent="set(`${line.quantity + 1}`)"
        >
          <BaseIcon name="plus" :size="16" />
        </button>
      </div>
      <button class="text-button without-script" :aria-label="t('Update {product}', { product: name })">
        {{ t('Update') }}
      </button>
    </BaseForm>
    <p v-if="error" :id="`${id}-error`" class="error small" role="alert">{{ error }}</p>
  </div>
</template>

<style scoped>
.error {
  margin-top: var(--space-1);
  color: var(--bad);
}
</style>
