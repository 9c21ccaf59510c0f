<script setup lang="ts">
import { documentName } from '#shared/order-history'
// Imported as text, because the build puts all other CSS into one stylesheet, where its @page would apply everywhere.
import styles from '../../../../assets/document.css?inline'

definePageMeta({ layout: false })

const t = useTranslate()
const store = useInvoiceDocumentStore()
const auth = useAuthStore()
const mounted = useMounted()
const reference = String(useRoute().params.reference)

// An administrator opens any order's documents by its number, but its page only in the back office.
const orderPath = `${auth.isAdmin && /^\d+$/.test(reference) ? '/admin' : ''}/orders/${encodeURIComponent(reference)}`

function print(): void {
  window.print()
}

useHead({ style: [{ key: 'document', innerHTML: styles, tagPriority: 'low' }], titleTemplate: null })

await usePageLoad(({ params }) => store.load(String(params.reference), String(params.id)))

// A browser names the PDF after the title.
useSeoMeta({ title: () => store.current ? documentName(store.current, t) : undefined, robots: 'noindex' })
</script>

<template>
  <div class="document-page" :data-hydrated="mounted || undefined">
    <header class="document-tools row apart">
      <NuxtLink :to="orderPath">{{ t('Order {number}', { number: store.current?.orderNumber ?? '' }) }}</NuxtLink>
      <BaseButton class="with-script" @click="print">{{ t('Print, or save as PDF') }}</BaseButton>
    </header>
    <main id="main" tabindex="-1"><InvoiceSheet v-if="store.current" :document="store.current" /></main>
    <NuxtRouteAnnouncer />
  </div>
</template>
