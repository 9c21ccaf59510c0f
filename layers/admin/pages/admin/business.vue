<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const WITHDRAWAL_HINT = 'Buyers can then withdraw on their order’s page. The days count from when you ship the last '
  + 'parcel. The EU’s 14 count from its arrival, so add the days that delivery takes.'

const settings = useAdminSettingsStore()
const shop = useShopStore()
const auth = useAuthStore()

const pages = computed(() => [
  { value: '', label: 'Find it by its name' },
  ...shop.info.pages.map(({ slug, title }) => ({ value: slug, label: title })),
])

await usePageLoad(() => settings.load('orders'))
</script>

<template>
  <AdminScreen title="Your business" intro="Who is told of orders, what invoices say, and what buyers agree to.">
    <AdminSettingsForm group="orders">
      <section class="panel stack">
        <h2>Your day</h2>
        <AdminListField
          name="notify"
          label="Mail each new order to"
          inputmode="email"
          :hint="`Such as ${auth.user?.email}. Put commas between several addresses.`"
        />
        <AdminTimeZoneField />
      </section>
      <AdminSellerFields />
      <section class="panel stack">
        <h2>At checkout and after</h2>
        <div class="admin-fields wide">
          <BaseField name="termsPage" label="Terms page" :options="pages" hint="Linked beside the order button." />
          <BaseField name="returnsPage" label="Returns page" :options="pages" hint="Write both under Pages." />
        </div>
        <BaseField
          name="withdrawalDays"
          label="Days to withdraw"
          inputmode="numeric"
          placeholder="Not offered"
          :hint="WITHDRAWAL_HINT"
        />
      </section>
    </AdminSettingsForm>
  </AdminScreen>
</template>
