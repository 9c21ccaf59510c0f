<script setup lang="ts">
const shop = useShopStore()
const auth = useAuthStore()
const { localHref } = useLanguage()

/** About as many letters as fit between the logo and the search box. A longer menu gets a row of its own. */
const ROOM = 80
const isMenuShort = computed(() => shop.info.menu.reduce((sum, { label }) => sum + label.length + 3, 0) <= ROOM)
</script>

<template>
  <header class="site-header">
    <p v-if="shop.info.announcement" class="announcement" :lang="shop.info.announcementLang">
      <a v-if="shop.info.announcementHref" :href="localHref(shop.info.announcementHref)">
        {{ shop.info.announcement }}
      </a>
      <template v-else>{{ shop.info.announcement }}</template>
    </p>
    <div class="bar wrap" :class="{ 'short-menu': isMenuShort }">
      <button class="open-menu icon-button" popovertarget="menu" :aria-label="t('Menu')">
        <BaseIcon name="menu" />
      </button>
      <SiteLogo class="name" />
      <SiteMenu id="menu" class="menu" />
      <SearchBox class="search" />
      <div class="tools">
        <NuxtLink class="icon-button" :to="auth.user ? '/account' : '/login'">
          <BaseIcon name="person" />
          <span class="visitor" dir="auto">{{ auth.user?.name ?? t('Sign in') }}</span>
        </NuxtLink>
        <NuxtLink class="wishlist icon-button" to="/wishlist" :aria-label="t('Wishlist')">
          <BaseIcon name="heart" />
        </NuxtLink>
        <CartButton />
      </div>
    </div>
  </header>
</template>

<style scoped>
.site-header {
  border-bottom: 1px solid var(--line);
}

.announcement {
  padding: 0.375rem var(--gutter);
  background: var(--ink);
  color: var(--paper);
  font-size: 0.8125rem;
  line-height: 1.25rem;
  text-align: center;
  text-wrap: balance;
}

:global(body:has(.announcement)) {
  --announcement: 2rem;
}

.announcement a {
  color: inherit;
  outline-color: currentcolor;
}

.bar {
  position: relative;
  display: grid;
  grid-template: 'open name search tools' 3.5rem / auto minmax(0, 1fr) 2.75rem auto;
  align-items: center;
}

.open-menu {
  grid-area: open;
  margin-inline-start: -0.7rem;
}

.name {
  grid-area: name;
  justify-self: start;
}

.search {
  grid-area: search;
}

.tools {
  display: flex;
  grid-area: tools;
  align-items: center;
  justify-self: end;
  margin-inline-end: -0.6rem;
}

.visitor {
  max-width: 7rem;
  overflow: hidden;
  font-size: var(--text-s);
  text-overflow: ellipsis;
  white-space: nowrap;
}

@media (width < 56rem) {
  .visitor {
    position: absolute;
    width: 1px;
    clip-path: inset(50%);
  }

  .wishlist {
    display: none;
  }

  /* The search field is as small as its icon until it has the focus, and then covers the row. */
  .bar .search:focus-within {
    z-index: 6;
    grid-area: 1 / 1 / 2 / -1;
    margin-inline: -0.75rem;
    border: solid transparent;
    border-width: 0.25rem 0.75rem;
    background: var(--header, var(--paper));
  }

  .search:not(:focus-within) :deep(input) {
    padding: 0;
    border-color: transparent;
    background: none;
    color: transparent;
    cursor: pointer;

    &::placeholder {
      color: transparent;
    }

    &::-webkit-search-cancel-button {
      display: none;
    }
  }

  .search:not(:focus-within) :deep(button) {
    display: none;
  }
}

@media (width >= 56rem) {
  .bar {
    grid-template: 'name search tools' 4.25rem 'menu menu menu' / minmax(0, 1fr) 18rem auto;
    column-gap: var(--space-5);
  }

  .open-menu {
    display: none;
  }

  .menu {
    grid-area: menu;
  }

  .tools {
    gap: var(--space-3);
  }
}

@media (width >= 80rem) {
  .short-menu {
    grid-template: 'name menu search tools' minmax(4.75rem, auto)
      / auto minmax(0, 1fr) clamp(13rem, 50vw - 29rem, 18rem) auto;
  }

  .short-menu .name {
    margin-inline-end: var(--space-4);
  }
}
</style>
