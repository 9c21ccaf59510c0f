<script setup lang="ts">
import { EnteredCode } from '#shared/schemas/discount'

const shop = useShopStore()
const cart = useCartStore()

const form = useForm({
  route: 'POST /api/cart/code',
  schema: EnteredCode,
  values: { code: cart.typedCode },
  send: async ({ code }) => {
    await cart.applyCode(code)
    form.enter({ code: '' })
  },
})
// The store has the text too, so that the checkout can apply a code that was typed but not applied.
watch(() => form.values.code, code => cart.typedCode = code ?? '')
watch(() => cart.typedCode, code => form.enter({ code }))

const hint = computed(() => shop.info.demo && !cart.saved.code ? `Try ${shop.info.demo.code}.` : undefined)
</script>

<template>
  <div class="code stack">
    <BaseForm class="entry" :route="form.route" @submit="form.submit">
      <BaseField name="code" label="Discount code" :hint="hint" autocomplete="off" autocapitalize="characters" />
      <BaseButton class="apply" look="outline" :busy="form.pending">Apply</BaseButton>
    </BaseForm>
    <BaseFormProblem v-if="!form.problem?.fields" :problem="form.problem" />
    <BaseForm v-if="cart.saved.code" class="small" route="DELETE /api/cart/code" @submit.prevent="cart.removeCode">
      <p class="row apart">
        <span>
          <strong>{{ cart.saved.code.code }}</strong>{{ cart.saved.code.freeShipping ? ': free shipping' : '' }}
        </span>
        <button class="text-button" :aria-label="`Remove code ${cart.saved.code.code}`">Remove</button>
      </p>
      <p v-if="cart.saved.code.refusal" class="refusal">{{ cart.saved.code.refusal }}</p>
    </BaseForm>
  </div>
</template>

<style scoped>
.code {
  gap: var(--space-2);
}

.entry {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: var(--space-2);
  align-items: start;
}

/* Aligned with the input, which is below its label. */
.apply {
  margin-top: 1.73rem;
}

.refusal {
  color: var(--bad);
}
</style>
