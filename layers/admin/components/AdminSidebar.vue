<script setup lang="ts">
const t = useTranslate()
const shop = useShopStore()
const waiting = useAdminWaitingStore()
const route = useRoute()
const { spoken } = useBackOfficeLanguage()

const RECOUNT_MS = 60_000

const SECTIONS = {
  Sell: {
    '': t('Overview'),
    '/orders': t('Orders'),
    '/customers': t('Customers'),
    '/sales': t('Sales'),
    '/discounts': t('Discount codes'),
    '/mail': t('Unsent mail'),
  },
  Catalogue: {
    '/products': t('Products'),
    '/stock': t('Stock'),
    '/categories': t('Categories'),
    '/import': t('Import and export'),
  },
  Settings: {
    '/look': t('Name and look'),
    '/business': t('Your business'),
    '/pages': t('Pages'),
    '/redirects': t('Redirects'),
    '/shipping': t('Shipping'),
    '/tax': t('Tax'),
    '/payment': t('Payment'),
  },
}
const HEADINGS = { Sell: t('Sell'), Catalogue: t('Catalogue'), Settings: t('Settings') }

// A layer adds a screen in its app.config.ts.
const { adminScreens = [] } = useAppConfig()
const linksOf = (section: keyof typeof SECTIONS): Record<string, string> => ({
  ...SECTIONS[section],
  ...Object.fromEntries(adminScreens.filter(screen => screen.section === section)
    .map(({ to, label }) => [to.replace(/^\/admin/, ''), t(label)])),
})

const current = computed(() => /^\/admin(\/[^/]+)?/.exec(route.path)?.[1] ?? '')

const countId = useId()
const nav = useTemplateRef('nav')
let timer: ReturnType<typeof setInterval> | undefined

/** On a phone the menu scrolls sideways, and in a low window downwards. */
function showCurrent(): void {
  const link = nav.value?.querySelector<HTMLElement>('[aria-current]')
  if (!nav.value || !link) return
  nav.value.scrollLeft = link.offsetLeft - (nav.value.clientWidth - link.offsetWidth) / 2
  nav.value.scrollTop += Math.max(0, link.getBoundingClientRect().bottom - nav.value.getBoundingClientRect().bottom)
}

onMounted(() => {
  showCurrent()
  timer = setInterval(() => document.hidden || waiting.load(), RECOUNT_MS)
})
onUnmounted(() => clearInterval(timer))
watch(current, showCurrent, { flush: 'post' })
</script>

<template>
  <header class="admin-sidebar">
    <div class="row apart">
      <NuxtLink class="admin-name" to="/admin" :aria-current="undefined">{{ shop.info.name }}</NuxtLink>
      <NuxtLink class="small" to="/">{{ t('View shop') }}</NuxtLink>
    </div>
    <nav ref="nav" :aria-label="t('Back office')">
      <template v-for="(heading, section) in HEADINGS" :key="section">
        <p class="eyebrow">{{ heading }}</p>
        <NuxtLink
          v-for="(label, path) in linksOf(section)"
          :key="path"
          :to="`/admin${path}`"
          :aria-current="path === current ? 'page' : undefined"
          :aria-describedby="path === '/orders' && waiting.orders ? countId : undefined"
        >
          {{ label }}
          <span v-if="path === '/orders' && waiting.orders" :id="countId" class="admin-count" aria-hidden="true">
            <BaseSentence :text="t('{count, plural, other {#<hidden> waiting</hidden>}}', { count: waiting.orders })">
              <template #hidden="{ text }"><span class="visually-hidden">{{ text }}</span></template>
            </BaseSentence>
          </span>
        </NuxtLink>
      </template>
    </nav>
    <LanguageSwitcher :only="spoken" />
    <AuthSignOut class="admin-sign-out" />
  </header>
</template>
