/** An app of the shape that create-next-app makes. */
export const FRESH_APP = {
  '.gitignore': 'node_modules\n',
  'next.config.ts': `import type { NextConfig } from 'next';

const nextConfig: NextConfig = {};

export default nextConfig;
`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      skipLibCheck: true,
      module: 'esnext',
      moduleResolution: 'bundler',
      plugins: [{ name: 'next' }],
    },
    include: ['next-env.d.ts', '**/*.ts', '**/*.tsx', '.next/types/**/*.ts'],
  }),
  'app/globals.css': 'body { margin: 0; }\n',
  'app/page.tsx': 'export default function Home() {\n  return <main />;\n}\n',
  'app/layout.tsx': `import './globals.css';

export default function RootLayout({ children }: LayoutProps<'/'>) {
  return (
    <html lang="en" className="app">
      <body>{children}</body>
    </html>
  );
}
`,
};
