import { readFileSync } from 'node:fs';
import type { Finding } from '@ftlkit/catalog';
import { positionIn } from '@ftlkit/project';
import type { Source } from '../edit/source.js';
import type { FoundProject } from '../open-project.js';
import { App } from '../text/app.js';
import { previewOf } from '../text/pieces.js';
import { KEEP } from '../text/prose.js';
import { filesInScope, isForOtherFramework } from '../text/scope.js';
import { findTexts, offsetOf } from '../text/texts.js';

export function checkHardCoded({ project, config }: FoundProject): Finding[] {
  const app = new App(project, config.extract ?? {}, (file) => readFileSync(file, 'utf8'));
  const sources = filesInScope(app, [])
    .files.map((file) => app.sourceOf(file))
    .filter((source) => !isForOtherFramework(source));
  const warning = ({ file, text }: Source, offset: number, message: string): Finding => ({
    severity: 'warning',
    code: 'hard-coded-text',
    message,
    file,
    ...positionIn(text, offset),
  });
  return [
    ...sources
      .filter(({ fault }) => fault)
      .map((source) =>
        warning(
          source,
          source.errorAt!,
          `This file ${source.fault}, so its text was not looked at.`,
        ),
      ),
    ...findTexts(
      app,
      sources.filter(({ fault }) => !fault),
    ).texts.map((text) => {
      const cure = text.obstacle
        ? `"ftlkit extract" leaves it, since ${text.obstacle}.`
        : 'Run "ftlkit extract".';
      return warning(
        text.source,
        offsetOf(text),
        `"${previewOf(text.pieces).trim().slice(0, 60)}" is in no message. ${cure} A comment with ${KEEP} keeps it as it is.`,
      );
    }),
  ];
}
