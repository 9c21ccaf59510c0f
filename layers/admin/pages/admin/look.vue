<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const shop = useShopStore()
const settings = useAdminSettingsStore()

await usePageLoad(() => settings.load('look'))
</script>

<template>
  <AdminScreen title="Name and look">
    <AdminSettingsForm group="look">
      <section class="panel stack">
        <h2>The shop</h2>
        <BaseField name="name" label="Name" :placeholder="shop.info.name" />
        <AdminAccentField />
        <AdminPictureField
          name="logo"
          label="Logo"
          hint="It stands in place of the name, on light and on dark pages."
        />
      </section>
      <section class="panel stack">
        <h2>Home page</h2>
        <BaseField name="headline" label="Headline" :placeholder="`Welcome to ${shop.info.name}`" />
        <BaseField name="intro" label="Introduction" />
        <AdminPictureField name="picture" label="Picture" hint="Without one, the home page shows a product." />
      </section>
    </AdminSettingsForm>
  </AdminScreen>
</template>
