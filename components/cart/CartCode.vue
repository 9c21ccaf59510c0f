<script setup lang="ts">
import { EnteredCode } from '#shared/schemas/discount'

const t = useTranslate()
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

const hint = computed(() =>
  shop.info.demo && !cart.saved.code ? t('Try {code}.', { code: shop.info.demo.code }) : undefined)
</script>

<template>
  <div class="code stack">
    <BaseForm class="entry" :route="form.route" @submit="form.submit">
      <BaseField
        name="code"
        :label="t('Discount code')"
        :hint="hint"
        dir="ltr"
        autocomplete="off"
        autocapitalize="characters"
      />
      <BaseButton class="apply" look="outline" :busy="form.pending">{{ t('Apply') }}</BaseButton>
    </BaseForm>
    <BaseFormProblem v-if="!form.problem?.fields" :problem="form.problem" />
    <BaseForm v-if="cart.saved.code" class="small" route="DELETE /api/cart/code" @submit.prevent="cart.removeCode">
      <p class="row apart">
        <span>
          <BaseSentence v-if="cart.saved.code.freeShipping" :text="t('{code}: free shipping')">
            <template #code><strong dir="ltr">{{ cart.saved.code.code }}</strong></template>
          </BaseSentence>
          <strong v-else dir="ltr">{{ cart.saved.code.code }}</strong>
        </span>
        <button class="text-button" :aria-label="t('Remove code {code}', { code: cart.saved.code.code })">
          {{ t('Remove') }}
        </button>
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
