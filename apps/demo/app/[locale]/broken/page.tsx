import { connection } from 'next/server';

export default async function Broken() {
  await connection();
  throw new Error('This page fails on purpose, to show the error page.');
}
