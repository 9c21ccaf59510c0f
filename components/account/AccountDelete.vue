<script setup lang="ts">
import { AccountDeletion } from '#shared/schemas/account'

const DELETED_PAGE = '/account/deleted'

const account = useAccountStore()
const router = useRouter()

const form = useForm({
  route: 'POST /api/account/delete',
  schema: AccountDeletion,
  send: deletion => account.close(deletion).then(() => router.push(DELETED_PAGE)),
})
</script>

<template>
  <BaseForm class="stack" :route="form.route" :next="DELETED_PAGE" @submit="form.submit">
    <BaseFormProblem :problem="form.problem" />
    <BaseField
      name="password"
      :label="t('Your password')"
      :hint="t('This cannot be undone.')"
      type="password"
      autocomplete="current-password"
      required
    />
    <div><BaseButton class="delete" look="outline" :busy="form.pending">{{ t('Delete my account') }}</BaseButton></div>
  </BaseForm>
</template>

<style scoped>
div > .delete {
  border-color: currentcolor;
  color: var(--bad);
}
</style>
