<script setup lang="ts">
definePageMeta({ middleware: 'signed-in' })

const account = useAccountStore()
const order = useOrderStore()

// The checkout's options have the names of the countries.
await usePageLoad(() => Promise.all([account.loadAddresses(), order.options ?? order.loadOptions()]))
</script>

<template>
  <AccountPage :title="t('Your addresses')">
    <template v-if="account.addresses.length">
      <ul class="cards" :aria-label="t('Saved addresses')">
        <AddressCard v-for="saved in account.addresses" :key="saved.id" :saved="saved" />
      </ul>
      <div v-if="account.canAddAddress">
        <BaseButton href="/account/addresses/new">{{ t('Add an address') }}</BaseButton>
      </div>
      <p v-else class="muted">{{ t('Your address book is full. Remove an address to add another.') }}</p>
    </template>
    <BaseEmpty v-else :title="t('No addresses yet')">
      <p>{{ t('Save one, and checkout fills it in for you.') }}</p>
      <BaseButton href="/account/addresses/new">{{ t('Add an address') }}</BaseButton>
    </BaseEmpty>
  </AccountPage>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(17rem, 1fr));
  gap: var(--space-4);
}
</style>
