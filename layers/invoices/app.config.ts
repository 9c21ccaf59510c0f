import { msg } from '#shared/messages'

export default defineAppConfig({
  adminScreens: [{ section: 'Sell', label: msg('Invoices'), to: '/admin/invoices' }],
})
