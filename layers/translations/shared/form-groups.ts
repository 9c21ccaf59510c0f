// What a translation form shows for each reply of the API.

import { msg, type Translate } from '#shared/messages'
import { TEXT_FIELDS, type TextField } from './limits'
import type { LanguageTexts, OptionTranslation, RecordTranslation } from './types'

export interface FormField {
  /** Stays the same when a list changes, unlike `name`. */
  id: string
  name: string
  label: string
  original: string
  control: 'line' | 'lines' | 'html'
  /** A phrase is sent together with its original, under this name. */
  originalName?: string
}

export interface FormGroup {
  title?: string
  note?: string
  fields: FormField[]
}

const RECORD_FIELDS: Record<string, Pick<FormField, 'label' | 'control'>> = {
  name: { label: msg('Name'), control: 'line' },
  title: { label: msg('Title'), control: 'line' },
  description: { label: msg('Description'), control: 'html' },
  body: { label: msg('Text'), control: 'html' },
  seoTitle: { label: msg('Page title'), control: 'line' },
  seoDescription: { label: msg('Summary'), control: 'lines' },
  safety: { label: msg('Safety information'), control: 'lines' },
}

const AREAS = { menu: msg('Menu'), home: msg('Home page'), shipping: msg('Shipping'), payment: msg('Payment') }

const TEXT_LABELS: Record<TextField, string> = {
  announcement: msg('Announcement'),
  menuLink: msg('Menu link'),
  footerLink: msg('Footer link'),
  headline: msg('Headline'),
  intro: msg('Introduction'),
  sectionTitle: msg('Section title'),
  sectionText: msg('Section text'),
  method: msg('Shipping method'),
  pickupPlace: msg('Pickup place'),
  pickupHours: msg('Pickup hours'),
  instructions: msg('How to pay an invoice'),
}

function optionFields({ name, values }: OptionTranslation, index: number, t: Translate): FormField[] {
  const path = `options.${index}`
  return [
    {
      id: JSON.stringify([name]),
      name: `${path}.label`,
      originalName: `${path}.name`,
      label: t('Option name'),
      original: name,
      control: 'line',
    },
    ...values.map(({ value }, at): FormField => ({
      id: JSON.stringify([name, value]),
      name: `${path}.values.${at}.label`,
      originalName: `${path}.values.${at}.value`,
      label: `${name}: ${value}`,
      original: value,
      control: 'line',
    })),
  ]
}

/** A field that has neither an original nor a translation is left out. */
export function recordGroups(record: RecordTranslation, t: Translate): FormGroup[] {
  const translated = new Set(Object.entries(record).filter(([, text]) => text).map(([name]) => name))
  const originals: Record<string, string> = record.original
  const own = Object.entries(RECORD_FIELDS).filter(([name]) => originals[name] || translated.has(name))
    .map(([name, { label, control }]) =>
      ({ id: name, name, label: t(label), original: originals[name] ?? '', control }))
  const options = 'options' in record ? record.options.flatMap((option, index) => optionFields(option, index, t)) : []
  const note = t('Option names and values are shared by all products. A translation here changes them everywhere.')
  return [{ fields: own }, { title: t('Options'), note, fields: options }].filter(group => group.fields.length)
}

export function textGroups({ texts }: LanguageTexts, t: Translate): FormGroup[] {
  const fields = texts.map(({ field, original }, index): FormField & { area: string } => ({
    area: TEXT_FIELDS[field].area,
    id: original,
    name: `texts.${index}.text`,
    originalName: `texts.${index}.original`,
    label: t(TEXT_LABELS[field]),
    original,
    control: TEXT_FIELDS[field].multiline ? 'lines' : 'line',
  }))
  return Object.entries(AREAS)
    .map(([area, title]) => ({ title: t(title), fields: fields.filter(field => field.area === area) }))
    .filter(group => group.fields.length)
}
