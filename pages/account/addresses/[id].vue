<script setup lang="ts">
definePageMeta({ middleware: 'signed-in' })

const account = useAccountStore()
const order = useOrderStore()
const { id } = useRoute().params

const saved = computed(() => account.addressById(Number(id)))

await usePageLoad(async () => {
  await Promise.all([account.loadAddresses(), order.loadOptions()])
  if (id !== 'new' && !saved.value) {
    throw createError({ status: 404, message: 'That address is not in your address book.' })
  }
})
</script>

<template>
  <AccountPage :title="saved ? 'Edit address' : 'New address'">
    <AccountSection
      title="Delivery address"
      about="You can choose it at checkout. Past orders keep the address they had."
    >
      <AddressForm v-if="order.options" :options="order.options" :saved="saved" />
    </AccountSection>
  </AccountPage>
</template>
