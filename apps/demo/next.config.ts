import { withFluent } from 'ftlkit/next/plugin';

export default withFluent(
  { output: process.env.STANDALONE ? 'standalone' : undefined },
  { defaultLocale: 'en', pseudo: true },
);
