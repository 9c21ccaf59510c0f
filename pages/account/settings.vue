<script setup lang="ts">
definePageMeta({ middleware: 'signed-in' })

const t = useTranslate()
const shop = useShopStore()
const { user } = useAuthStore()

const isSample = user !== null && user.email === shop.info.demo?.email
const aboutDeleting = t('Your profile, addresses, cart and wishlist go for good. '
  + 'We keep past orders for our books, and you will no longer be able to open them.')
</script>

<template>
  <AccountPage :title="t('Your settings')">
    <AccountSection :title="t('Profile')" :about="t('How we greet you, and the name that a new address starts with.')">
      <AccountName />
    </AccountSection>
    <AccountSection :title="t('Password')" :about="t('Changing it signs you out on every other device.')">
      <BaseNotice v-if="isSample" kind="info">
        {{ t('Every visitor shares the sample customer, so its password stays.') }}
      </BaseNotice>
      <AccountPassword v-else />
    </AccountSection>
    <AccountSection
      :title="t('Your data')"
      :about="t('Your profile, addresses, orders, cart and wishlist, in one JSON file.')"
    >
      <BaseButton href="/api/account/data" look="outline" download>{{ t('Download my data') }}</BaseButton>
    </AccountSection>
    <AccountSection :title="t('Delete account')" :about="aboutDeleting">
      <BaseNotice v-if="isSample" kind="info">
        {{ t('The sample customer stays. Create your own account to try this.') }}
      </BaseNotice>
      <AccountDelete v-else />
    </AccountSection>
  </AccountPage>
</template>
