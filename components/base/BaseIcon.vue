<script setup lang="ts">
const PATHS = {
  'arrow-left': 'M19 12H5m6-6-6 6 6 6',
  'arrow-right': 'M5 12h14m-6-6 6 6-6 6',
  'bag': 'M5.5 8h13l1 12.5h-15zM9 11V6.5a3 3 0 0 1 6 0V11',
  'check': 'm5 12.5 4.5 4.5L19 7.5',
  'clock': 'M12 20a8 8 0 1 0 0-16 8 8 0 0 0 0 16m0-12.5V12l3 2',
  'close': 'm6 6 12 12M18 6 6 18',
  'globe': 'M12 20a8 8 0 1 0 0-16 8 8 0 0 0 0 16m-8-8h16M12 4c-4.5 4-4.5 12 0 16m0-16c4.5 4 4.5 12 0 16',
  'heart': 'M12 20S3.5 15 3.5 9.2a4.6 4.6 0 0 1 8.5-2.4 4.6 4.6 0 0 1 8.5 2.4C20.5 15 12 20 12 20z',
  'menu': 'M4 7h16M4 12h16M4 17h16',
  'minus': 'M6 12h12',
  'person': 'M12 12a4 4 0 1 0 0-8 4 4 0 0 0 0 8m-7.5 8.5c.5-3.5 3.5-5.5 7.5-5.5s7 2 7.5 5.5',
  'plus': 'M6 12h12m-6-6v12',
  'sliders': 'M4 8h9m4 0h3M4 16h3m4 0h9M15 5.5v5m-6 3v5',
  'search': 'M10.5 17a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13m4.7-1.8L20 20',
}

const { name, size = 22 } = defineProps<{ name: keyof typeof PATHS, size?: number }>()
</script>

<template>
  <svg
    class="icon"
    :class="{ directional: name.startsWith('arrow-') }"
    :width="size"
    :height="size"
    viewBox="0 0 24 24"
    aria-hidden="true"
  >
    <path :d="PATHS[name]" />
  </svg>
</template>

<style scoped>
.icon {
  flex: none;
  fill: none;
  stroke: currentcolor;
  stroke-width: 1.5;
  stroke-linecap: round;
  stroke-linejoin: round;
}

/* The arrows mean back and forward, so they follow the direction of reading. */
.directional:dir(rtl) {
  scale: -1 1;
}
</style>
