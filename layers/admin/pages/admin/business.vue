<script setup lang="ts">
import { msg } from '#shared/messages'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const WITHDRAWAL_HINT = msg('Buyers can then withdraw on their order’s page. The days count from when you ship '
  + 'the last parcel. The EU’s 14 count from its arrival, so add the days that delivery takes.')

const t = useTranslate()
const settings = useAdminSettingsStore()
const shop = useShopStore()
const auth = useAuthStore()

const pages = computed(() => [
  { value: '', label: t('Find it by its name') },
  ...shop.info.pages.map(({ slug, title }) => ({ value: slug, label: title })),
])

await usePageLoad(() => settings.load('orders'))
</script>

<template>
  <AdminScreen
    :title="t('Your business')"
    :intro="t('Who is told of orders, what invoices say, and what buyers agree to.')"
  >
    <AdminSettingsForm group="orders">
      <section class="panel stack">
        <h2>{{ t('Your day') }}</h2>
        <AdminListField
          name="notify"
          :label="t('Mail each new order to')"
          inputmode="email"
          :hint="t('Such as {email}. Put commas between several addresses.', { email: auth.user?.email ?? '' })"
        />
        <AdminTimeZoneField />
      </section>
      <AdminSellerFields />
      <section class="panel stack">
        <h2>{{ t('At checkout and after') }}</h2>
        <div class="admin-fields wide">
          <BaseField
            name="termsPage"
            :label="t('Terms page')"
            :options="pages"
            :hint="t('Linked beside the order button.')"
          />
          <BaseField
            name="returnsPage"
            :label="t('Returns page')"
            :options="pages"
            :hint="t('Write both under Pages.')"
          />
        </div>
        <BaseField
          name="withdrawalDays"
          :label="t('Days to withdraw')"
          inputmode="numeric"
          :placeholder="t('Not offered')"
          :hint="t(WITHDRAWAL_HINT)"
        />
      </section>
    </AdminSettingsForm>
  </AdminScreen>
</template>
