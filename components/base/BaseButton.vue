<script setup lang="ts">
const { href, look = 'solid', busy = false } = defineProps<{
  /** With a URL, it is a link that looks like a button. */
  href?: string
  look?: 'solid' | 'outline'
  busy?: boolean
}>()

const attrs = useAttrs()
const router = useRouter()
const { localHref } = useLanguage()

// NuxtLink is for the shop's pages. It would send a download or an API route to the router too, and it navigates
// before a click listener can prevent that.
const linksToPage = computed(() => {
  if (!href?.startsWith('/') || /^\/(?:\/|api\/)/.test(href) || 'download' in attrs || 'onClick' in attrs) return false
  return router.resolve(href).matched.length > 0
})
// An API route has no language prefix: it takes the language of the page that links to it.
const plainHref = computed(() => !href || href.startsWith('/api/') ? href : localHref(href))
</script>

<template>
  <NuxtLink v-if="linksToPage" class="button" :class="look" :to="href" :aria-current="undefined"><slot /></NuxtLink>
  <a v-else-if="href" class="button" :class="look" :href="plainHref"><slot /></a>
  <button v-else class="button" :class="look" :aria-busy="busy || undefined"><slot /></button>
</template>

<style scoped>
.button {
  display: inline-flex;
  gap: var(--space-2);
  align-items: center;
  justify-content: center;
  min-height: var(--control);
  padding: var(--space-2) var(--space-5);
  border: 1px solid var(--ink);
  border-radius: var(--radius-pill);
  font-weight: 550;
  line-height: 1.2;
  text-align: center;
  text-decoration: none;
  text-wrap: balance;
}

.solid {
  background: var(--ink);
  color: var(--paper);
}

.solid:hover {
  border-color: var(--accent);
  background: var(--accent);
}

.outline {
  border-color: var(--edge);
}

.outline:hover {
  border-color: var(--accent);
  color: var(--accent);
}

.button:disabled {
  border-color: transparent;
  background: var(--sunken);
  color: var(--muted);
  cursor: not-allowed;
}

.button[aria-busy]::after {
  content: '';
  width: 1em;
  height: 1em;
  border: 2px solid;
  border-inline-end-color: transparent;
  border-radius: 50%;
  animation: spin 800ms linear infinite;
}

@keyframes spin {
  to {
    rotate: 1turn;
  }
}
</style>
