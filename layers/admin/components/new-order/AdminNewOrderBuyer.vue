<script setup lang="ts">
import type { Country } from '#shared/types/order'
import type { CustomerRow } from '#layers/admin/shared/customers'

const { form, countries } = defineProps<{ form: Form, countries: Country[] }>()

const store = useAdminNewOrderStore()

async function choose({ id, name, email }: CustomerRow): Promise<void> {
  form.enter({ 'customerId': String(id), 'customerName': name, email, 'address.name': name })
  // Without it, the merchant types the address.
  const address = await store.addressOf(id).catch(() => undefined)
  if (address && form.values.customerId === String(id)) form.enter(addressValues(address))
}
</script>

<template>
  <section class="panel stack">
    <h2>{{ t('Buyer') }}</h2>
    <input type="hidden" name="customerId" :value="form.values.customerId ?? ''">
    <p v-if="form.values.customerId" class="row apart">
      <span>
        <BaseSentence :text="t('For the account of {name}')">
          <template #name><strong>{{ form.values.customerName }}</strong></template>
        </BaseSentence>
      </span>
      <button type="button" class="text-button" @click="form.enter({ customerId: '' })">
        {{ t('Make it a guest’s') }}
      </button>
    </p>
    <AdminPicker
      v-else
      v-slot="{ row }"
      :label="t('Find a customer (optional)')"
      :hint="t('The order then shows in their account.')"
      :rows="store.customers"
      :find="store.findCustomers"
      @pick="choose"
    >
      {{ row.name }} <span class="muted small">{{ row.email }}</span>
    </AdminPicker>
    <BaseField name="email" :label="t('Email')" type="email" autocomplete="off" required />
    <AddressFields :countries="countries" />
    <CheckoutExtras :form="form" :countries="countries" />
  </section>
</template>
