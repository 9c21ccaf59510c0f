<script setup lang="ts">
import type { Address } from '#shared/schemas/address'

// Wraps the address fields. The saved addresses are links, so that without JavaScript the server fills the fields.
// With JavaScript, a listener in the capture phase fills them, and stops NuxtLink from navigating.
const { form } = defineProps<{ form: Form }>()

const t = useTranslate()
const auth = useAuthStore()
const account = useAccountStore()
const order = useOrderStore()
const toast = useToastStore()

const chosen = computed(() => account.addresses.find(({ address }) =>
  Object.entries(addressValues(address)).every(([name, text]) => form.values[name] === text)))

function fillIn(address: Partial<Address>): void {
  form.enter(addressValues(address))
  const street = address.line1
  toast.announce(street ? t('Delivering to {street}.', { street }) : t('Enter the new address below.'))
}

function startNewAddress(): void {
  if (chosen.value) fillIn({ name: auth.user?.name ?? '', country: chosen.value.address.country })
}
</script>

<template>
  <ul v-if="account.addresses.length" class="choices" :aria-label="t('Saved addresses')">
    <li v-for="{ id, address } in account.addresses" :key="id">
      <NuxtLink
        :to="`/checkout?address=${id}`"
        :aria-current="id === chosen?.id"
        @click.capture.prevent="fillIn(address)"
      >
        <strong><bdi>{{ address.name }}</bdi></strong> <span class="muted">
          <bdi>{{ address.line1 }}</bdi>, <bdi>{{ address.city }}</bdi>, {{ order.countryName(address.country) }}
        </span>
      </NuxtLink>
    </li>
    <li>
      <NuxtLink to="/checkout?address=new" :aria-current="!chosen" @click.capture.prevent="startNewAddress">
        <strong>{{ t('A new address') }}</strong>
      </NuxtLink>
    </li>
  </ul>
  <slot />
  <!-- Without JavaScript nothing notices an edit to a saved address, so the checkbox is always there. -->
  <BaseCheckbox
    v-if="account.canAddAddress"
    :class="{ 'without-script': chosen }"
    name="saveAddress"
    :label="t('Save to my address book')"
  />
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(10rem, 1fr));
  gap: var(--space-3);
}

a {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: center;
  height: 100%;
  padding: var(--space-3) var(--space-4);
  border: 1px solid var(--edge);
  border-radius: var(--radius);
  font-size: var(--text-s);
  text-decoration: none;
}

a[aria-current='true'] {
  border-color: var(--ink);
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--ink);
}

strong {
  font-weight: 550;
}
</style>
