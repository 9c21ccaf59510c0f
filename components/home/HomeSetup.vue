<script setup lang="ts">
const IMPORT_COMMAND = 'node .output/server/bodega.mjs import products.csv'

const auth = useAuthStore()
</script>

<template>
  <BaseEmpty :title="t('The shelves are still empty')" heading="h1">
    <BaseButton v-if="auth.isAdmin && $router.hasRoute('admin')" href="/admin">{{ t('Set up your shop') }}</BaseButton>
    <template v-else>
      <p>{{ t('If this shop is yours, fill it from a product file. In the shop’s folder, run:') }}</p>
      <code dir="ltr">{{ IMPORT_COMMAND }}</code>
      <p>{{ t('Then reload this page. To look around a sample shop first, start it with DEMO=true.') }}</p>
    </template>
  </BaseEmpty>
</template>

<style scoped>
code {
  padding: var(--space-3) var(--space-4);
  border-radius: var(--radius);
  background: var(--sunken);
  font-size: var(--text-s);
}
</style>
