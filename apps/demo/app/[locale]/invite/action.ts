'use server';

import { getFtl } from 'ftlkit/next';

export interface Answer {
  isError: boolean;
  text: string;
}

export async function invite(_: Answer | null, form: FormData): Promise<Answer> {
  const { ftl } = await getFtl();
  const address = String(form.get('address') ?? '').trim();
  return /^[^\s@]+@[^\s@]+$/.test(address)
    ? { isError: false, text: ftl('invite-sent', { address }) }
    : { isError: true, text: ftl('invite-invalid') };
}
