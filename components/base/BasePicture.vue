<script setup lang="ts">
import { parseMedia, sizesToCover, srcsetOf } from '#shared/media'
import type { Picture } from '#shared/types/catalog'

const { picture, sizes = '5rem', ratio, whole = false, eager = false, decorative = false } = defineProps<{
  picture: Picture | null | undefined
  /** How wide the frame is, as in `<img sizes>`, with plain lengths. The default suits a thumbnail. */
  sizes?: string
  /** The frame's aspect ratio: width divided by height. The default is 4 / 5. */
  ratio?: number
  /** Shows the whole picture, and does not crop it to fill the frame. */
  whole?: boolean
  /** Turns lazy loading off, for a picture that is on screen when the page opens. */
  eager?: boolean
  /** Leaves `alt` empty, for a picture whose text is already beside it. */
  decorative?: boolean
}>()

const media = computed(() => parseMedia(picture?.url ?? ''))
</script>

<template>
  <img
    v-if="picture?.url"
    class="picture"
    :class="{ whole }"
    :style="{ aspectRatio: ratio }"
    :loading="eager ? undefined : 'lazy'"
    :sizes="media ? (whole ? sizes : sizesToCover(media, sizes, ratio ?? 4 / 5)) : undefined"
    :srcset="media ? srcsetOf(media) : undefined"
    :src="picture.url"
    :alt="decorative ? '' : picture.alt"
    :width="media?.width ?? 800"
    :height="media?.height ?? 1000"
  >
  <span v-else class="picture placeholder" :style="{ aspectRatio: ratio }" />
</template>

<style scoped>
.picture {
  display: block;
  width: 100%;
  height: auto;
  aspect-ratio: 4 / 5;
  border-radius: var(--radius);
  background: var(--sunken);
  object-fit: cover;
}

.whole {
  object-fit: contain;
}

.placeholder {
  background:
    url('~/assets/parcel.svg') center / cover,
    linear-gradient(var(--sunken) 66%, color-mix(in srgb, var(--sunken), var(--edge) 16%) 66%);
}
</style>
