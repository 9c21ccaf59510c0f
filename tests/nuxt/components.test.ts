import { mountSuspended } from '@nuxt/test-utils/runtime'
import { flushPromises } from '@vue/test-utils'
import * as v from 'valibot'
import { expect, onTestFinished, test, vi } from 'vitest'
import { BaseField, BasePagination, ProductOptions, ProductPrice } from '#components'
import { fieldError } from '#shared/errors'
import { Email } from '#shared/schemas/fields'

test.each([
  [{ price: 1299, compareAtPrice: null }, '$12.99'],
  [{ price: 0, compareAtPrice: null }, '$0.00'],
  [{ price: 1299, compareAtPrice: 1500, from: true }, 'From $12.99 was $15.00'],
  [{ price: null, compareAtPrice: null }, 'Not for sale'],
])('the price %j reads "%s"', async (props, text) => {
  expect((await mountSuspended(ProductPrice, { props })).text()).toBe(text)
})

test('an option leads to the nearest variant that exists, and says when that is sold out', async () => {
  const variants = [
    ['Moss', 'Small', true],
    ['Moss', 'Large', true],
    ['Ink', 'Small', true],
    ['Ink', 'Large', false],
    ['Rust', 'Small', true],
  ]
    .map(([Colour, Size, available], index) => ({ id: index + 1, options: { Colour, Size }, available }))
  const options = [{ name: 'Colour', values: ['Moss', 'Ink', 'Rust'] }, { name: 'Size', values: ['Small', 'Large'] }]
  const picker = await mountSuspended(ProductOptions, {
    props: { product: { slug: 'mug', options, variants }, variant: variants[1] },
  })

  expect(picker.findAll('[aria-label=Colour] a').map(link => [link.text(), link.attributes('href')])).toEqual([
    ['Moss', '/products/mug?variant=2'],
    ['Ink (sold out)', '/products/mug?variant=4'],
    ['Rust', '/products/mug?variant=5'],
  ])
  expect(picker.findAll('[aria-current=true]').map(link => link.text())).toEqual(['Moss', 'Large'])
})

test.each([
  [1, 24, []],
  [1, 25, ['Page 1', 'Page 2', 'Next page']],
  [5, 240, ['Previous page', 'Page 1', '…', 'Page 4', 'Page 5', 'Page 6', '…', 'Page 10', 'Next page']],
  [9, 48, ['Previous page', 'Page 1', 'Page 2']],
])('page %i of %i products offers %j', async (page, total, offered) => {
  const props = { of: { page, total, pageSize: 24 }, linkTo: number => `?page=${number}` }
  const pages = await mountSuspended(BasePagination, { props })
  expect(pages.findAll('nav > *').map(item => item.attributes('aria-label') ?? item.text())).toEqual(offered)
})

test('a field shows its error, from the schema or the server, until it is edited', async () => {
  const send = vi.fn().mockRejectedValue(fieldError('EMAIL_TAKEN', 'email', 'That address has an account.'))
  const form = await mountSuspended(defineComponent(() => {
    const { submit } = useForm({ route: 'POST /api/auth/register', schema: v.object({ email: Email }), send })
    return () => h('form', { onSubmit: submit }, h(BaseField, { name: 'email', label: 'Email' }))
  }), { attachTo: document.body })
  onTestFinished(() => form.unmount())
  const input = form.get('input')

  async function errorFor(email) {
    await input.setValue(email)
    expect(input.attributes('aria-invalid')).toBeUndefined()
    await form.trigger('submit')
    await flushPromises()
    return document.getElementById(input.attributes('aria-describedby')).textContent
  }

  expect(await errorFor('')).toBe('Enter your email address.')
  expect(send).not.toHaveBeenCalled()
  expect(await errorFor('Ada@example.com')).toBe('That address has an account.')
  expect(send).toHaveBeenCalledWith({ email: 'ada@example.com' })
  expect(document.activeElement).toBe(input.element)
})
