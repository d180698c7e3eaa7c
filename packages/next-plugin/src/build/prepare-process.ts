/** Reads a project from standard input, brings its types up to date, and prints what is wrong with its files. */

import { text } from 'node:stream/consumers';
import { describeDiagnostics } from '@ftlkit/core/node';
import { prepareProject, type Project } from '@ftlkit/project';

function reportOf(project: Project): string {
  try {
    const found = prepareProject(project);
    return found.length ? describeDiagnostics(found, project.root) : '';
  } catch (error) {
    return `ftlkit: ${(error as Error).message}`;
  }
}

void text(process.stdin).then((json) => process.stdout.write(reportOf(JSON.parse(json))));
