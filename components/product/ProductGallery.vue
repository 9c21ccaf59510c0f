<script setup lang="ts">
import { parseMedia } from '#shared/media'
import type { Picture } from '#shared/types/catalog'

const { pictures, preferred } = defineProps<{
  pictures: Picture[]
  /** The index of the chosen variant's picture. */
  preferred: number | null
}>()

const shown = ref(preferred ?? 0)
watch(() => preferred, index => shown.value = index ?? shown.value)

// The first picture sets the aspect ratio for all, so that the layout does not shift when the picture changes.
const ratio = computed(() => {
  const first = parseMedia(pictures[0]?.url ?? '')
  return first ? Math.min(Math.max(first.width / first.height, 2 / 3), 3 / 2) : undefined
})
</script>

<template>
  <div class="gallery" :class="{ several: pictures.length > 1 }">
    <BasePicture
      class="main"
      :picture="pictures[shown]"
      sizes="(min-width: 90rem) 42rem, (min-width: 48rem) 48vw, 92vw"
      :ratio="ratio"
      whole
      eager
      fetchpriority="high"
    />
    <ul v-if="pictures.length > 1" class="thumbnails" aria-label="Pictures">
      <li v-for="(picture, index) in pictures" :key="index">
        <a
          :href="picture.url ?? undefined"
          :aria-label="`Show picture ${index + 1}`"
          :aria-current="index === shown"
          @click.prevent="shown = index"
        >
          <BasePicture :picture="picture" decorative />
        </a>
      </li>
    </ul>
  </div>
</template>

<style scoped>
.gallery {
  position: relative;
}

.gallery .main {
  border-radius: var(--radius-l);
}

.thumbnails {
  display: flex;
  gap: var(--space-2);
  margin: var(--space-2) -4px 0;
  padding: 4px;
  overflow: auto;
  scrollbar-width: thin;
}

li {
  flex: none;
  width: 4rem;
}

a {
  display: block;
  border-radius: var(--radius);
}

[aria-current='true'] {
  box-shadow: 0 0 0 2px var(--paper), 0 0 0 3.5px var(--ink);
}

@media (width >= 64rem) {
  .several {
    padding-left: 5.5rem;
  }

  .thumbnails {
    position: absolute;
    inset: -4px auto 0 0;
    flex-direction: column;
    margin-top: 0;
  }

  li {
    width: 4.5rem;
  }
}
</style>
