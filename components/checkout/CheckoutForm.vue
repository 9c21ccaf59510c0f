<script setup lang="ts">
import { type Problem, problemOf, ShopError } from '#shared/errors'
import { TypedCheckoutDetails } from '#shared/schemas/address-forms'
import type { CheckoutOptions } from '#shared/types/order'

const { options } = defineProps<{ options: CheckoutOptions }>()
const emit = defineEmits<{ placing: [isPlacing: boolean], placedAlready: [problem: Problem] }>()

const t = useTranslate()
const { user } = useAuthStore()
const cart = useCartStore()
const order = useOrderStore()
const quote = useQuoteStore()
const money = useMoney()
const address = useStartingAddress(options.defaultCountry)

const form = useForm({
  route: 'POST /api/checkout',
  schema: TypedCheckoutDetails,
  values: { email: user?.email ?? '', ...address },
  send: async (details) => {
    if (cart.typedCode.trim()) throw await applyTypedCode()
    const url = await order.place(details)
    // A payment page may be on another site.
    await navigateTo(url, { external: !url.startsWith('/') })
  },
})

/** Returns the error that stops the order: the code is refused, or it changes the total that the buyer agreed to. */
async function applyTypedCode(): Promise<ShopError> {
  try {
    await cart.applyCode(cart.typedCode)
    const code = cart.saved.code?.code ?? ''
    const message = t('We applied {code}. Please check the total, then place your order.', { code })
    return new ShopError('TOTAL_CHANGED', message)
  }
  catch (error) {
    const { code, message, fields } = problemOf(error, t)
    const advice = fields ? ` ${t('Change or clear the discount code, then place your order.')}` : ''
    return new ShopError(code, message + advice)
  }
}

useCheckoutDraft(form)
watch(() => form.problem, problem => problem?.order && emit('placedAlready', problem), { flush: 'sync' })
watch(() => form.pending, pending => emit('placing', pending))

await useLiveQuote(form)
</script>

<template>
  <div class="with-aside">
    <BaseForm id="checkout" class="stack loose" :route="form.route" @submit="form.submit">
      <input type="hidden" name="_key" :value="options.key">
      <input type="hidden" name="expectedTotal" :value="quote.current?.total ?? 0">
      <section class="stack">
        <div class="row apart">
          <h2>{{ t('Contact') }}</h2>
          <p v-if="!user" class="muted small">
            {{ t('Have an account?') }} <NuxtLink to="/login?next=/checkout">{{ t('Sign in') }}</NuxtLink>
          </p>
        </div>
        <BaseField name="email" :label="t('Email')" type="email" autocomplete="email" required />
      </section>
      <section class="stack">
        <h2>{{ t('Delivery') }}</h2>
        <CheckoutAddressBook :form="form">
          <AddressFields :countries="options.countries" />
        </CheckoutAddressBook>
        <CheckoutExtras :form="form" :countries="options.countries" />
      </section>
      <BaseNotice v-if="quote.refusal">{{ quote.refusal.message }}</BaseNotice>
      <CheckoutShipping v-else :offers="quote.current?.shippingMethods ?? []" />
      <CheckoutPayment :offers="options.paymentMethods" :total="quote.current?.total ?? 0" />
    </BaseForm>
    <CheckoutSummary>
      <BaseFormProblem v-if="!form.problem?.order" :problem="form.problem" />
      <CheckoutTerms :pages="options.legalPages" />
      <BaseButton form="checkout" :busy="form.pending">
        {{ t('Place order and agree to pay') }}{{ quote.current ? ` · ${money(quote.current.total)}` : '' }}
      </BaseButton>
    </CheckoutSummary>
  </div>
</template>
