<script setup lang="ts">
import { categoryPath } from '#shared/paths'

const shop = useShopStore()
const auth = useAuthStore()
</script>

<template>
  <footer class="site-footer">
    <div class="columns wrap">
      <div class="about stack">
        <p class="name">{{ shop.info.name }}</p>
        <p v-if="shop.info.demo" class="muted small">This is a sample shop. Nothing is charged, and nothing is sent.</p>
        <p v-if="shop.info.taxNote" class="muted small">Prices are shown {{ shop.info.taxNote.toLowerCase() }}.</p>
        <SiteThemePicker />
      </div>
      <nav aria-labelledby="footer-shop">
        <h2 id="footer-shop" class="eyebrow">Shop</h2>
        <NuxtLink to="/products">All products</NuxtLink>
        <NuxtLink v-for="{ slug, name } in shop.info.categories" :key="slug" :to="categoryPath(slug)">
          {{ name }}
        </NuxtLink>
      </nav>
      <nav aria-labelledby="footer-yours">
        <h2 id="footer-yours" class="eyebrow">Yours</h2>
        <NuxtLink to="/account">Account and orders</NuxtLink>
        <NuxtLink to="/cart">Your cart</NuxtLink>
        <NuxtLink v-if="auth.isAdmin && $router.hasRoute('admin')" to="/admin">Back office</NuxtLink>
      </nav>
      <nav v-if="shop.info.pages.length + shop.info.footerLinks.length" aria-labelledby="footer-about">
        <h2 id="footer-about" class="eyebrow">About</h2>
        <NuxtLink v-for="{ slug, title } in shop.info.pages" :key="slug" :to="`/pages/${encodeURIComponent(slug)}`">
          {{ title }}
        </NuxtLink>
        <a v-for="({ label, href }, index) in shop.info.footerLinks" :key="index" :href="href">{{ label }}</a>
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
