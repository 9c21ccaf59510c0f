import { ShopError } from '#shared/errors'
import { MAX_SHEET_BYTES, MAX_SHEET_MB } from '../shared/limits'
import type { LanguagesInput, TextsInput } from '../shared/schemas'
import type { LanguageSettings, LanguageTexts, SheetReport } from '../shared/types'

/** The shop's languages, and for each one its progress and the texts of the settings. */
export const useAdminLanguagesStore = defineStore('admin-languages', () => {
  const t = useTranslate()
  const api = useApi()
  const product = useProductStore()
  const shop = useShopStore()

  const settings = ref<LanguageSettings | null>(null)
  /** By language. */
  const texts = ref<Partial<Record<string, LanguageTexts>>>(useInitialRecord('admin-languages', 'texts'))

  /** The offered languages that need translations. */
  const targets = computed(() => settings.value?.offered.filter(code => code !== settings.value?.writtenIn) ?? [])

  const settingsLoader = useLoader<LanguageSettings>(loaded => settings.value = loaded)
  const textsLoader = useLoader<[string, LanguageTexts]>(([language, loaded]) => {
    texts.value = { ...texts.value, [language]: loaded }
  })

  function load(): Promise<void> {
    return settingsLoader.load(signal => api.get('/api/admin/settings/languages', { signal }))
  }

  function loadTexts(language: string): Promise<void> {
    const code = encodeURIComponent(language)
    return textsLoader.load(
      async signal => [language, await api.get(`/api/admin/translations/${code}`, { signal })],
      language,
    )
  }

  /** So that the merchant sees a change in the shop too. */
  async function refreshStorefront(): Promise<void> {
    product.$reset()
    await shop.load()
  }

  async function save(input: LanguagesInput): Promise<LanguageSettings> {
    const saved = await api.send('PUT /api/admin/settings/languages', input)
    settingsLoader.set(saved)
    return saved
  }

  async function saveTexts(language: string, input: TextsInput): Promise<void> {
    textsLoader.set([language, await api.send(`PUT /api/admin/translations/${language}`, input)], language)
    await refreshStorefront()
  }

  async function upload(language: string, file: File): Promise<SheetReport> {
    if (file.size > MAX_SHEET_BYTES) {
      throw new ShopError('BODY_TOO_LARGE', t('A sheet can have up to {size} MB. Split it.', { size: MAX_SHEET_MB }))
    }
    const headers = { 'content-type': 'application/octet-stream' }
    const report = await api.send(`POST /api/admin/translations/${language}/import`, file, headers)
    if (report.saved) await Promise.all([loadTexts(language), refreshStorefront()])
    return report
  }

  return { settings, texts, targets, load, loadTexts, refreshStorefront, save, saveTexts, upload }
}, {
  blank: () => ({ settings: null, texts: {} }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminLanguagesStore, import.meta.hot))
