<script setup lang="ts">
import { readableAccent } from '#shared/accent-colour'
import { productPath } from '#shared/paths'

// The shop's real pages, without their scripts, in the theme, picture shape and accent that the form holds.
// They are fetched and given to the frame, since the shop lets no site, not even itself, frame its addresses.
const { form } = defineProps<{ form: Form }>()

const WIDTHS = { Phone: 390, Desktop: 1280 } as const

const t = useTranslate()
const { localHref } = useLanguage()
const shop = useShopStore()
const box = useTemplateRef('box')
const frame = useTemplateRef('frame')
const pages = computed((): [string, string][] => {
  const slug = shop.home?.featured[0]?.slug
  const always: [string, string][] = [[t('Home'), '/'], [t('Listing'), '/products']]
  return slug ? [...always, [t('Product'), productPath(slug)]] : always
})
const devices = [[t('Phone', { context: 'screen size' }), WIDTHS.Phone], [t('Desktop'), WIDTHS.Desktop]] as const

const path = ref('/')
const width = ref<number>(WIDTHS.Desktop)
const dark = ref(false)
const html = ref('')
const failed = ref(false)
const room = ref(0)
const scale = computed(() => Math.min(room.value / width.value, 1))

function withoutScripts(page: string): string {
  const parsed = new DOMParser().parseFromString(page, 'text/html')
  for (const tag of parsed.querySelectorAll('script, link[rel$=preload]')) tag.remove()
  parsed.body.inert = true
  // With scripts off, the page would show controls that shoppers do not see.
  for (const fallback of parsed.querySelectorAll('.without-script')) fallback.remove()
  for (const control of parsed.querySelectorAll('.with-script')) control.classList.remove('with-script')
  return `<!doctype html>${parsed.documentElement.outerHTML}`
}

const loader = useLoader<string | null>((page) => {
  failed.value = page === null
  if (page) html.value = withoutScripts(page)
})

function load(): Promise<void> {
  const href = localHref(path.value)
  return loader.load(signal => $fetch<string>(href, { signal, responseType: 'text' }).catch(() => null))
}

function applyLook(): void {
  const root = frame.value?.contentDocument?.documentElement
  const { theme, pictureShape, accent = '' } = form.values
  const marks = { look: theme, pictures: pictureShape, theme: dark.value ? 'dark' : 'light' }
  if (!root) return
  Object.assign(root.dataset, marks)
  root.style.setProperty('--accent', /^#[\da-f]{6}$/i.test(accent) ? readableAccent(accent) : '')
}

let observer: ResizeObserver | undefined
onMounted(() => {
  observer = new ResizeObserver(([entry]) => room.value = entry?.contentRect.width ?? 0)
  if (box.value) observer.observe(box.value)
  if (window.innerWidth < 700) width.value = WIDTHS.Phone
  void load()
})
onUnmounted(() => observer?.disconnect())
watch([path, () => form.values.version], load)
watchEffect(applyLook)
</script>

<template>
  <section class="admin-look-preview stack" :aria-label="t('Preview')">
    <div class="admin-tools">
      <button v-for="[label, to] in pages" :key="to" type="button" :aria-pressed="path === to" @click="path = to">
        {{ label }}
      </button>
      <button
        v-for="[label, pixels] in devices"
        :key="label"
        type="button"
        :aria-pressed="width === pixels"
        @click="width = pixels"
      >
        {{ label }}
      </button>
      <button type="button" :aria-pressed="dark" @click="dark = !dark">{{ t('Dark') }}</button>
    </div>
    <BaseNotice v-if="failed">{{ t('The preview could not be loaded.') }}</BaseNotice>
    <div ref="box" class="admin-frame">
      <iframe
        v-if="html"
        ref="frame"
        :title="t('Your shop')"
        sandbox="allow-same-origin"
        :srcdoc="html"
        :style="{ width: `${width}px`, height: `${100 / scale}%`, scale }"
        @load="applyLook"
      />
    </div>
    <p class="muted small">
      {{ t('The theme, the picture shape and the accent show at once, and the rest when you save.') }}
    </p>
  </section>
</template>
