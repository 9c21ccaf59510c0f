<script setup lang="ts">
definePageMeta({ middleware: 'signed-in' })

const t = useTranslate()
const account = useAccountStore()
const order = useOrderStore()
const { id } = useRoute().params

const saved = computed(() => account.addressById(Number(id)))

await usePageLoad(async () => {
  await Promise.all([account.loadAddresses(), order.loadOptions()])
  if (id !== 'new' && !saved.value) {
    throw createError({ status: 404, message: t('That address is not in your address book.') })
  }
})
</script>

<template>
  <AccountPage :title="saved ? t('Edit address') : t('New address')">
    <AccountSection
      :title="t('Delivery address')"
      :about="t('You can choose it at checkout. Past orders keep the address they had.')"
    >
      <AddressForm v-if="order.options" :options="order.options" :saved="saved" />
    </AccountSection>
  </AccountPage>
</template>
