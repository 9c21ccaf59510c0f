<script setup lang="ts">
import { type AdminRedirect, RedirectInput } from '#layers/admin/shared/redirects'

const { redirect } = defineProps<{ redirect: AdminRedirect | null }>()

const ADDRESS_FIELD = { inputmode: 'url', dir: 'ltr', autocomplete: 'off', autocapitalize: 'none', spellcheck: false }

const store = useAdminRedirectsStore()

const form = useAdminForm({
  route: redirect ? `PUT /api/admin/redirects/${redirect.id}` : 'POST /api/admin/redirects',
  schema: RedirectInput,
  record: redirect ?? {},
  save: async (input) => {
    const saved = await (redirect ? store.update(redirect.id, input) : store.create(input))
    // The last search might not find a new redirect.
    await navigateTo(redirect ? store.listPath : '/admin/redirects')
    return saved
  },
})
</script>

<template>
  <AdminForm :form="form">
    <section class="panel stack">
      <BaseField
        name="from"
        :label="t('Old address')"
        :hint="t('Paste the whole address, or only its path. While the shop has a page there, that page is shown.')"
        v-bind="ADDRESS_FIELD"
      />
      <BaseField
        name="to"
        :label="t('New address', { context: 'web' })"
        :hint="t('A path in this shop, or the whole address of a page on another site.')"
        v-bind="ADDRESS_FIELD"
      />
    </section>
  </AdminForm>
</template>
