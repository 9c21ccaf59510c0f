export const inspector = page => page.getByRole('complementary', { name: 'State inspector' })

export async function openInspector(page) {
  // Not a click: the pointer would then rest on a link, which prefetches.
  await inspector(page).getByRole('button', { name: 'Inspect state' }).press('Enter')
  await inspector(page).getByRole('radio', { name: 'Stores' }).waitFor()
}

export async function showView(page, name) {
  await inspector(page).getByRole('radio', { name }).check()
  return inspector(page).getByRole('region', { name, exact: true })
}

/** Opens a store in the panel, and returns it. */
export async function showStore(page, id) {
  const store = (await showView(page, 'Stores')).getByRole('group', { name: id, exact: true })
  if (await store.getAttribute('open') === null) await store.getByText(id, { exact: true }).first().click()
  return store
}

export async function showKey(page, id, key) {
  return (await showStore(page, id)).getByRole('listitem', { name: key, exact: true })
}
