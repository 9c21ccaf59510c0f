<script setup lang="ts">
import { categoryPath } from '#shared/paths'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const shop = useShopStore()
const settings = useAdminSettingsStore()
const categories = useAdminCategoriesStore()

await usePageLoad(() =>
  Promise.all([settings.load('look'), settings.loadUsualMenu(), categories.load({}), shop.loadHome()]))

const featuredTitles = Object.fromEntries(shop.home?.featured.map(({ slug, title }) => [slug, title]) ?? [])
</script>

<template>
  <AdminScreen :title="t('Name and look')" class="admin-wide">
    <AdminSettingsForm v-slot="{ form }" group="look">
      <input v-for="list in ['menu', 'featured', 'sections', 'footerLinks']" :key="list" type="hidden" :name="list">
      <div class="admin-look">
        <AdminThemeFields />
        <AdminLookPreview :form="form" />
        <section class="panel stack">
          <h2>{{ t('The shop') }}</h2>
          <BaseField name="name" :label="t('Name')" :placeholder="shop.info.name" />
          <AdminPictureField
            name="logo"
            :label="t('Logo')"
            :hint="t('It stands in place of the name. Where it would vanish, it is inverted or set on a plate.')"
          />
          <BaseField name="announcement" :label="t('Announcement')" :hint="t('One line above every page.')" />
          <BaseField name="announcementHref" :label="t('Where it leads')" list="shop-addresses" autocomplete="off" />
        </section>
        <AdminLinks
          name="menu"
          :title="t('Menu')"
          :hint="t('Without links, it shows your six largest categories.')"
          :usual="settings.usualMenu"
        />
        <section class="panel stack">
          <h2>{{ t('Home page') }}</h2>
          <BaseField
            name="headline"
            :label="t('Headline')"
            :placeholder="t('Welcome to {shop}', { shop: shop.info.name })"
          />
          <BaseField name="intro" :label="t('Introduction')" />
          <AdminPictureField
            name="picture"
            :label="t('Picture')"
            :hint="t('Without one, the home page shows a product.')"
          />
          <AdminProductList
            name="featured"
            :label="t('Feature a product')"
            :hint="t('Without any, your first eight are featured.')"
            by="slug"
            :titles="featuredTitles"
          />
        </section>
        <AdminHomeSections :form="form" />
        <AdminLinks name="footerLinks" :title="t('Footer links')" :hint="t('They follow the links to your pages.')" />
      </div>
    </AdminSettingsForm>
    <datalist id="shop-addresses">
      <option value="/products">{{ t('All products') }}</option>
      <option value="/products?sort=newest">{{ t('The newest products') }}</option>
      <option value="/categories">{{ t('All categories') }}</option>
      <option v-for="{ slug, title } in shop.info.pages" :key="slug" :value="`/pages/${slug}`">{{ title }}</option>
      <option v-for="{ id, slug, name } in categories.page?.items" :key="id" :value="categoryPath(slug)">
        {{ name }}
      </option>
    </datalist>
  </AdminScreen>
</template>
