<script setup lang="ts">
// On a phone this is a native popover, which opens without JavaScript. On a wide screen the same links are a row.
const menu = useTemplateRef('menu')

function close(): void {
  menu.value?.togglePopover(false)
}

// A popover does not hold the focus, and would hide whatever has it.
function closeIfLeft({ relatedTarget: next }: FocusEvent): void {
  if (next instanceof Node && !menu.value?.contains(next)) close()
}
</script>

<template>
  <div ref="menu" class="site-menu" popover @click="close" @focusout="closeIfLeft">
    <button
      class="on-phone icon-button"
      popovertarget="menu"
      popovertargetaction="hide"
      :aria-label="t('Close the menu')"
    >
      <BaseIcon name="close" />
    </button>
    <SiteNav />
    <NuxtLink class="on-phone yours" to="/wishlist"><BaseIcon name="heart" /> {{ t('Wishlist') }}</NuxtLink>
  </div>
</template>

<style scoped>
.site-menu {
  margin: 0;
  border: 0;
  color: inherit;
}

@media (width < 56rem) {
  .site-menu {
    width: 100%;
    height: 100dvh;
    padding: 0.375rem var(--gutter) var(--space-6);
    background: var(--paper);
    overscroll-behavior: contain;
  }

  button {
    margin-block: 0 var(--space-2);
    margin-inline: -0.7rem 0;
  }

  .yours {
    display: flex;
    gap: var(--space-3);
    align-items: center;
    margin-top: var(--space-4);
    padding-block: var(--space-3);
    text-decoration: none;
  }
}

@media (width >= 56rem) {
  .site-menu {
    position: static;
    display: block;
    width: auto;
    padding: 0;
    overflow: visible;
    background: none;
  }

  .on-phone {
    display: none;
  }
}
</style>
