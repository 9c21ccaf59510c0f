<script setup lang="ts">
import { languageName } from '#shared/language-names'
import { Profile } from '#shared/schemas/account'

const { user } = useAuthStore()
const account = useAccountStore()
const { offered } = useLanguage()
const offersLanguages = offered.length > 1
const { next, confirm } = useConfirmation(offersLanguages ? 'profile' : 'name')

const languages = offered.map(code => ({ value: code, label: languageName(code), lang: code }))
// The shop may have stopped offering the account's language.
const language = offered.find(code => code === user?.language) ?? offered[0] ?? ''

const form = useForm({
  route: 'PATCH /api/account',
  schema: Profile,
  values: { name: user?.name ?? '', ...offersLanguages && { language } },
  send: profile => account.rename(profile).then(confirm),
})
</script>

<template>
  <BaseForm class="stack" :route="form.route" :next="next" @submit="form.submit">
    <BaseFormProblem :problem="form.problem" />
    <BaseField name="name" :label="t('Name')" autocomplete="name" required />
    <BaseField v-if="offersLanguages" name="language" :label="t('Language for your mail')" :options="languages" />
    <div><BaseButton :busy="form.pending">{{ offersLanguages ? t('Save profile') : t('Save name') }}</BaseButton></div>
  </BaseForm>
</template>
