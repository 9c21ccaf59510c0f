<script setup lang="ts">
const t = useTranslate()
const preferences = usePreferencesStore()

const LABELS: Record<Theme, string> = { light: t('Light'), dark: t('Dark'), system: t('System') }
</script>

<template>
  <div class="picker with-script" role="group" :aria-label="t('Theme')">
    <button
      v-for="theme in THEMES"
      :key="theme"
      :aria-pressed="preferences.theme === theme"
      @click="preferences.setTheme(theme)"
    >
      {{ LABELS[theme] }}
    </button>
  </div>
</template>

<style scoped>
.picker {
  display: inline-flex;
  padding: 3px;
  border: 1px solid var(--edge);
  border-radius: var(--radius-pill);
}

button {
  padding: var(--space-1) var(--space-3);
  border-radius: var(--radius-pill);
  font-size: var(--text-s);
}

[aria-pressed='true'] {
  background: var(--ink);
  color: var(--paper);
}
</style>
