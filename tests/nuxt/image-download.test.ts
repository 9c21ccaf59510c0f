import { mountSuspended, registerEndpoint } from '@nuxt/test-utils/runtime'
import { expect, it, vi } from 'vitest'
import AdminImageDownload from '#layers/admin/components/media/AdminImageDownload.vue'

it('downloads on request, batch after batch, and then lists what failed', async () => {
  const failures = [{ source: 'https://example.com/a.jpg', reason: 'The server answered 404.' }]
  const replies = [12, 4, 0].map(pending => ({ pending, failed: 1, failures, files: 0 }))
  registerEndpoint('/api/admin/images', () => ({ pending: 20, failed: 0, failures: [], files: 0 }))
  registerEndpoint('/api/admin/images/download', { method: 'POST', handler: () => replies.shift() })

  const panel = await mountSuspended(AdminImageDownload)
  await vi.waitFor(() => expect(panel.text()).toContain('20 pictures to download'))
  expect(replies).toHaveLength(3)

  await panel.get('button').trigger('click')
  await vi.waitFor(() => expect(panel.text()).toContain('1 picture could not be downloaded'))
  expect(replies).toEqual([])
  expect(panel.get('li').text()).toContain('The server answered 404.')
})
