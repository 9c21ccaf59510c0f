<script setup lang="ts">
import type { SavedAddress } from '#shared/types/account'

const { saved } = defineProps<{ saved: SavedAddress }>()

const account = useAccountStore()
const order = useOrderStore()
</script>

<template>
  <li class="card panel">
    <div class="top">
      <AddressText :address="saved.address" :country-name="order.countryName(saved.address.country)" />
      <p v-if="saved.isDefault" class="eyebrow">{{ t('Default', { context: 'address' }) }}</p>
    </div>
    <div class="row">
      <NuxtLink class="text-button" :to="`/account/addresses/${saved.id}`">
        {{ t('Edit') }}<span class="visually-hidden">: {{ saved.address.line1 }}</span>
      </NuxtLink>
      <AddressAction
        :route="`DELETE /api/account/addresses/${saved.id}`"
        change="address-removed"
        :action="() => account.removeAddress(saved.id)"
      >
        {{ t('Remove') }}<span class="visually-hidden">: {{ saved.address.line1 }}</span>
      </AddressAction>
      <AddressAction
        v-if="!saved.isDefault"
        :route="`POST /api/account/addresses/${saved.id}/default`"
        change="address-default"
        :action="() => account.makeDefault(saved.id)"
      >
        {{ t('Make default') }}<span class="visually-hidden">: {{ saved.address.line1 }}</span>
      </AddressAction>
    </div>
  </li>
</template>

<style scoped>
.card {
  display: grid;
  gap: var(--space-4);
  align-content: space-between;
}

.top {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: var(--space-3);
  align-items: baseline;
}

.row {
  align-items: baseline;
}

.eyebrow {
  color: var(--accent);
}
</style>
