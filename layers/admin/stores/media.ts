import { ShopError } from '#shared/errors'
import { type ImageBacklog, imageTooLarge, MAX_IMAGE_BYTES } from '#shared/image-files'
import type { Upload } from '#layers/admin/shared/media'

/** Shows: uploads that a form has to wait for. */
export const useAdminMediaStore = defineStore('admin-media', () => {
  const t = useTranslate()
  const api = useApi()

  const backlog = ref<ImageBacklog | null>(null)
  /** How many uploads are running. A form that is saved meanwhile would lack those pictures. */
  const uploading = ref(0)

  const backlogLoader = useLoader<ImageBacklog>(reply => backlog.value = reply)

  async function upload(file: File): Promise<Upload> {
    // The server closes the connection for a file that is too large, and the browser would not say why.
    if (file.size > MAX_IMAGE_BYTES) throw new ShopError('BODY_TOO_LARGE', imageTooLarge(t))
    uploading.value++
    return api.send('POST /api/admin/media', file, { 'content-type': 'application/octet-stream' })
      .finally(() => uploading.value = Math.max(uploading.value - 1, 0))
  }

  function loadBacklog(): Promise<void> {
    return backlogLoader.load(signal => api.get('/api/admin/images', { signal }))
  }

  async function downloadBatch(retry: boolean): Promise<void> {
    backlogLoader.set(await api.send('POST /api/admin/images/download', { retry }))
  }

  return { backlog, uploading, upload, loadBacklog, downloadBatch }
}, {
  blank: () => ({ backlog: null, uploading: 0 }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminMediaStore, import.meta.hot))
