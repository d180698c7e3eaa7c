'use server';

import type { ReactNode } from 'react';
import { Greeting, type Share } from './greeting';

export async function greetOnServer(share: Share): Promise<ReactNode> {
  return <Greeting share={share} />;
}
