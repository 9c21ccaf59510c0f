<script setup lang="ts">
const auth = useAuthStore()
</script>

<template>
  <BaseEmpty title="The shelves are still empty" heading="h1">
    <BaseButton v-if="auth.isAdmin && $router.hasRoute('admin')" href="/admin">Set up your shop</BaseButton>
    <template v-else>
      <p>If this shop is yours, fill it from a product file. In the shop’s folder, run:</p>
      <code>node .output/server/bodega.mjs import products.csv</code>
      <p>Then reload this page. To look around a sample shop first, start it with DEMO=true.</p>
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
