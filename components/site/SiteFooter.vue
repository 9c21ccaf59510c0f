<script setup lang="ts">
import type { AnchorHTMLAttributes } from 'vue'
import { categoryPath } from '#shared/paths'

const t = useTranslate()
const shop = useShopStore()
const auth = useAuthStore()
const route = useRoute()
const { offered, localHref } = useLanguage()

/** The lists have plain links, as in ProductCard, since every page renders them. */
function linkTo(path: string): AnchorHTMLAttributes {
  return { 'href': localHref(path), 'aria-current': path === route.path ? 'page' : undefined }
}

const taxSentence = computed(() => shop.info.taxNote === t('Including tax')
  ? t('Prices are shown including tax.')
  : t('Prices are shown excluding tax.'))
</script>

<template>
  <footer class="site-footer">
    <div class="columns wrap">
      <div class="about stack">
        <p class="name">{{ shop.info.name }}</p>
        <p v-if="shop.info.demo" class="muted small">
          {{ t('This is a sample shop. Nothing is charged, and nothing is sent.') }}
        </p>
        <p v-if="shop.info.taxNote" class="muted small">{{ taxSentence }}</p>
        <SiteThemePicker />
        <LazyLanguageSwitcher v-if="offered.length > 1" />
      </div>
      <nav aria-labelledby="footer-shop">
        <h2 id="footer-shop" class="eyebrow">{{ t('Shop') }}</h2>
        <NuxtLink to="/products">{{ t('All products') }}</NuxtLink>
        <a
          v-for="{ slug, name, lang } in shop.info.categories"
          :key="slug"
          v-bind="linkTo(categoryPath(slug))"
          :lang="lang"
        >{{ name }}</a>
      </nav>
      <nav aria-labelledby="footer-yours">
        <h2 id="footer-yours" class="eyebrow">
          {{ t('Yours', { context: 'heading of the links to account and cart' }) }}
        </h2>
        <NuxtLink to="/account">{{ t('Account and orders') }}</NuxtLink>
        <NuxtLink to="/cart">{{ t('Your cart') }}</NuxtLink>
        <NuxtLink v-if="auth.isAdmin && $router.hasRoute('admin')" to="/admin">{{ t('Back office') }}</NuxtLink>
      </nav>
      <nav v-if="shop.info.pages.length + shop.info.footerLinks.length" aria-labelledby="footer-about">
        <h2 id="footer-about" class="eyebrow">{{ t('About') }}</h2>
        <a
          v-for="{ slug, title, lang } in shop.info.pages"
          :key="slug"
          v-bind="linkTo(`/pages/${encodeURIComponent(slug)}`)"
          :lang="lang"
        >{{ title }}</a>
        <a
          v-for="({ label, href, lang }, index) in shop.info.footerLinks"
          :key="index"
          :href="localHref(href)"
          :lang="lang"
        >{{ label }}</a>
      </nav>
    </div>
  </footer>
</template>

<style scoped>
.site-footer {
  padding-block: var(--space-7);
  background: var(--sunken);
}

.columns {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-6) clamp(2.5rem, 7vw, 6.5rem);
}

.about {
  flex: 1 1 20rem;
  justify-items: start;
}

.name {
  font: 600 var(--text-2xl)/1.1 var(--font-display);
  letter-spacing: -0.035em;
}

nav {
  display: grid;
  gap: var(--space-1);
  place-content: start;
  max-width: 16rem;
}

nav a {
  padding-block: 2px;
  font-size: var(--text-s);
  text-decoration: none;
}

.eyebrow {
  margin-bottom: var(--space-2);
}
</style>
