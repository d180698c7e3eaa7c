import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describeLocale, normalizeLocale } from '@ftlkit/core';
import { type FluentConfig, listFiles } from '@ftlkit/project';
import { type Flags, textFlag } from '../command.js';
import { Source } from '../edit/source.js';
import { findProject } from '../open-project.js';
import type { App } from './app.js';
import { languageOf } from './checks/layout.js';
import { firstSegment } from './patterns.js';

export interface Locales {
  defaultLocale: string;
  locales: string[];
  /** The folder of locales. */
  dir: string;
  hasMessages: boolean;
}

export async function findLocales(app: App, flags: Flags): Promise<Locales> {
  const config = await optionsOf(app);
  const dir = resolve(app.root, config.dir ?? 'locales');
  const resources = listFiles(dir).filter((name) => /\.ftl$/i.test(name));
  const present = [
    ...new Set(resources.map((name) => normalizeLocale(firstSegment(name).replace(/\.ftl$/i, '')))),
  ].filter(describeLocale);
  const declared = app.rootLayouts
    .flatMap((file) => languageOf(new Source(file, readFileSync(file, 'utf8'))) ?? [])
    .map(normalizeLocale);
  const guess = [...declared, 'en', ...present].find((name) =>
    present.length ? present.includes(name) : describeLocale(name),
  );
  const defaultLocale = normalizeLocale(
    textFlag(flags, 'default-locale') ?? config.defaultLocale ?? guess ?? 'en',
  );
  if (!describeLocale(defaultLocale))
    throw new Error(`"${defaultLocale}" is no language tag, such as en or pt-BR.`);
  const locales = [...new Set([defaultLocale, ...present])];
  return { defaultLocale, locales, dir, hasMessages: resources.length > 0 };
}

/** A config that cannot run yet, because ftlkit is not installed, is no reason to stop. */
async function optionsOf({ root }: App): Promise<FluentConfig> {
  const found = await findProject({ root }).catch(() => undefined);
  return found?.config ?? {};
}
