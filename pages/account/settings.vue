<script setup lang="ts">
definePageMeta({ middleware: 'signed-in' })

const ABOUT_DELETING = 'Your profile, addresses, cart and wishlist go for good. '
  + 'We keep past orders for our books, and you will no longer be able to open them.'

const shop = useShopStore()
const { user } = useAuthStore()

const isSample = user !== null && user.email === shop.info.demo?.email
</script>

<template>
  <AccountPage title="Your settings">
    <AccountSection title="Profile" about="How we greet you, and the name that a new address starts with.">
      <AccountName />
    </AccountSection>
    <AccountSection title="Password" about="Changing it signs you out on every other device.">
      <BaseNotice v-if="isSample" kind="info">
        Every visitor shares the sample customer, so its password stays.
      </BaseNotice>
      <AccountPassword v-else />
    </AccountSection>
    <AccountSection title="Your data" about="Your profile, addresses, orders, cart and wishlist, in one JSON file.">
      <BaseButton href="/api/account/data" look="outline" download>Download my data</BaseButton>
    </AccountSection>
    <AccountSection title="Delete account" :about="ABOUT_DELETING">
      <BaseNotice v-if="isSample" kind="info">
        The sample customer stays. Create your own account to try this.
      </BaseNotice>
      <AccountDelete v-else />
    </AccountSection>
  </AccountPage>
</template>
