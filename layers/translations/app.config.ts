import { msg } from '#shared/messages'

export default defineAppConfig({
  places: { belowAdminRecord: ['AdminTranslations'] },
  adminScreens: [{ section: 'Settings', label: msg('Languages'), to: '/admin/languages' }],
})
