<script setup lang="ts">
import { categoryPath } from '#shared/paths'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const shop = useShopStore()
const settings = useAdminSettingsStore()
const categories = useAdminCategoriesStore()

await usePageLoad(() => Promise.all([settings.load('look'), categories.load({}), shop.loadHome()]))

const featuredTitles = Object.fromEntries(shop.home?.featured.map(({ slug, title }) => [slug, title]) ?? [])
</script>

<template>
  <AdminScreen title="Name and look" class="admin-wide">
    <AdminSettingsForm v-slot="{ form }" group="look">
      <input v-for="list in ['menu', 'featured', 'sections', 'footerLinks']" :key="list" type="hidden" :name="list">
      <div class="admin-look">
        <AdminThemeFields />
        <AdminLookPreview :form="form" />
        <section class="panel stack">
          <h2>The shop</h2>
          <BaseField name="name" label="Name" :placeholder="shop.info.name" />
          <AdminPictureField
            name="logo"
            label="Logo"
            hint="It stands in place of the name. Where it would vanish, it is inverted or set on a plate."
          />
          <BaseField name="announcement" label="Announcement" hint="One line above every page." />
          <BaseField name="announcementHref" label="Where it leads" list="shop-addresses" autocomplete="off" />
        </section>
        <AdminLinks
          name="menu"
          title="Menu"
          hint="Without links, it shows your six largest categories."
          :usual="shop.info.menu"
        />
        <section class="panel stack">
          <h2>Home page</h2>
          <BaseField name="headline" label="Headline" :placeholder="`Welcome to ${shop.info.name}`" />
          <BaseField name="intro" label="Introduction" />
          <AdminPictureField name="picture" label="Picture" hint="Without one, the home page shows a product." />
          <AdminProductList
            name="featured"
            label="Feature a product"
            hint="Without any, your first eight are featured."
            by="slug"
            :titles="featuredTitles"
          />
        </section>
        <AdminHomeSections :form="form" />
        <AdminLinks name="footerLinks" title="Footer links" hint="They follow the links to your pages." />
      </div>
    </AdminSettingsForm>
    <datalist id="shop-addresses">
      <option value="/products">All products</option>
      <option value="/products?sort=newest">The newest products</option>
      <option value="/categories">All categories</option>
      <option v-for="{ slug, title } in shop.info.pages" :key="slug" :value="`/pages/${slug}`">{{ title }}</option>
      <option v-for="{ id, slug, name } in categories.page?.items" :key="id" :value="categoryPath(slug)">
        {{ name }}
      </option>
    </datalist>
  </AdminScreen>
</template>
