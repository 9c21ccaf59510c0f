<script setup lang="ts">
import { TypedAddressEntry } from '#shared/schemas/address-forms'
import type { SavedAddress } from '#shared/types/account'
import type { CheckoutOptions } from '#shared/types/order'

const { options, saved } = defineProps<{
  options: CheckoutOptions
  /** The address to edit. Without one, the form adds a new address. */
  saved?: SavedAddress
}>()

const { user } = useAuthStore()
const account = useAccountStore()
const { next, confirm } = useConfirmation('address-saved')

const form = useForm({
  route: saved ? `PUT /api/account/addresses/${saved.id}` : 'POST /api/account/addresses',
  schema: TypedAddressEntry,
  values: addressValues(saved?.address ?? { name: user?.name ?? '', country: options.defaultCountry }),
  send: entry => (saved ? account.editAddress(saved.id, entry) : account.addAddress(entry)).then(confirm),
})
const offersDefault = account.addresses.length > 0 && !saved?.isDefault
</script>

<template>
  <BaseForm class="stack" :route="form.route" :next="next" @submit="form.submit">
    <BaseFormProblem :problem="form.problem" />
    <AddressFields :countries="options.countries" />
    <BaseCheckbox v-if="offersDefault" name="makeDefault" :label="t('Make this my default address')" />
    <div class="row">
      <BaseButton :busy="form.pending">{{ t('Save address') }}</BaseButton>
      <BaseButton href="/account/addresses" look="outline">{{ t('Cancel') }}</BaseButton>
    </div>
  </BaseForm>
</template>
