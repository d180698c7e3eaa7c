import react from '@vitejs/plugin-react';
import fluent from 'ftlkit/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react(), fluent({ defaultLocale: 'en', pseudo: true })],
});
