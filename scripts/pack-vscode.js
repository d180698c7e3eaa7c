// Packs the VS Code extension as a .vsix, which is a zip file with a manifest. Name a file to write it there.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { install } from './steps/install.js';
import { root } from './steps/run.js';

install();
const [{ buildSync }, { zipSync }] = await Promise.all([import('esbuild'), import('fflate')]);

const folder = join(root, 'packages/editor/vscode');
const { name, version, publisher, displayName, description, engines } = JSON.parse(
  readFileSync(join(folder, 'package.json'), 'utf8'),
);
const bundle = buildSync({
  entryPoints: [join(folder, 'extension.ts')],
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node18',
  external: ['vscode'],
  write: false,
}).outputFiles[0].contents;

// Microsoft's packer, vsce, needs Node 22.
const manifest = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}" />
    <DisplayName>${displayName}</DisplayName>
    <Description>${description}</Description>
    <Properties><Property Id="Microsoft.VisualStudio.Code.Engine" Value="${engines.vscode}" /></Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code" /></Installation>
  <Dependencies />
  <Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true" /></Assets>
</PackageManifest>
`;
const types = {
  json: 'application/json',
  cjs: 'text/javascript',
  md: 'text/markdown',
  txt: 'text/plain',
  vsixmanifest: 'text/xml',
};
const contentTypes = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
${Object.entries(types)
  .map(([extension, type]) => `  <Default Extension=".${extension}" ContentType="${type}" />`)
  .join('\n')}
</Types>
`;

const copied = [
  'package.json',
  'README.md',
  'language-configuration.json',
  'fluent.tmLanguage.json',
];
const file = resolve(process.argv[2] ?? join(root, `${name}-${version}.vsix`));
writeFileSync(
  file,
  zipSync({
    'extension.vsixmanifest': Buffer.from(manifest),
    '[Content_Types].xml': Buffer.from(contentTypes),
    'extension/extension.cjs': bundle,
    'extension/LICENSE.txt': readFileSync(join(root, 'LICENSE')),
    ...Object.fromEntries(
      copied.map((each) => [`extension/${each}`, readFileSync(join(folder, each))]),
    ),
  }),
);
console.log(`Wrote ${file}.`);
