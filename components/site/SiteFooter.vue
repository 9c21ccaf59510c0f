<script setup lang="ts">
import { categoryPath } from '#shared/paths'

const shop = useShopStore()
const auth = useAuthStore()
</script>

<template>
  <footer class="footer">
    <div class="columns wrap">
      <div class="about stack">
        <p class="name">{{ shop.info.name }}</p>
        <p v-if="shop.info.demo" class="muted small">This is a sample shop. Nothing is charged, and nothing is sent.</p>
        <SiteThemePicker />
      </div>
      <nav aria-labelledby="footer-shop">
        <h2 id="footer-shop" class="eyebrow">Shop</h2>
        <a href="/products">All products</a>
        <a v-for="{ slug, name } in shop.info.categories" :key="slug" :href="categoryPath(slug)">{{ name }}</a>
      </nav>
      <nav aria-labelledby="footer-yours">
        <h2 id="footer-yours" class="eyebrow">Yours</h2>
        <a href="/account">Account and orders</a>
        <a href="/cart">Your cart</a>
        <a v-if="auth.isAdmin && $router.hasRoute('admin')" href="/admin">Back office</a>
      </nav>
      <nav v-if="shop.info.pages.length" aria-labelledby="footer-about">
        <h2 id="footer-about" class="eyebrow">About</h2>
        <a v-for="{ slug, title } in shop.info.pages" :key="slug" :href="`/pages/${encodeURIComponent(slug)}`">{{ title }}</a>
      </nav>
    </div>
  </footer>
</template>

<style scoped>
.footer {
  padding-block: var(--space-7);
  background: var(--sunken);
}

.columns {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-6) var(--space-8);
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
