export default defineAppConfig({
  adminScreens: [{ section: 'Sell', label: 'Invoices', to: '/admin/invoices' }],
})
