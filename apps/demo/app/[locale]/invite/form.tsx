'use client';

import { Ftl, useFtl } from 'ftlkit/react';
import { useActionState } from 'react';
import { invite } from './action';

export function InviteForm() {
  const { ftl } = useFtl();
  const [answer, action, isPending] = useActionState(invite, null);
  return (
    <form action={action} className="invite" noValidate>
      <label>
        <Ftl id="invite-field" />
        <input name="address" type="email" dir="ltr" {...ftl.attrs('invite-field')} />
      </label>
      <button disabled={isPending}>{ftl('invite-send')}</button>
      <output className={answer?.isError ? 'problem' : undefined}>{answer?.text}</output>
    </form>
  );
}
