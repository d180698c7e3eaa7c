import { addon } from '../addon/index.js';
import { fromJson, type NativeDiagnostic, type ParsedResource } from '../addon/types.js';

/** A broken or duplicate entry. Lines and columns count from 1. */
export type ResourceError = NativeDiagnostic;

const parsed = new WeakMap<FluentResource, ParsedResource>();

/** Parsed FTL. Any number of bundles can share one, and none of them copies it. */
export class FluentResource {
  /** `name` is what errors give as the file. */
  constructor(source: string, name = 'resource') {
    parsed.set(this, addon().parseSync(checked(source), name));
  }

  /** Parses off the main thread. */
  static async parseAsync(source: string, name = 'resource'): Promise<FluentResource> {
    const resource = new FluentResource('');
    parsed.set(resource, await addon().parse(checked(source), name));
    return resource;
  }

  /** The entries that could not be parsed. All others are usable. */
  get errors(): ResourceError[] {
    return fromJson(toParsed(this).diagnostics());
  }
}

export const toParsed = (resource: FluentResource | string): ParsedResource =>
  parsed.get(resource instanceof FluentResource ? resource : new FluentResource(resource))!;

function checked(source: unknown): string {
  if (typeof source === 'string') return source;
  throw new TypeError('A resource is made from FTL text. Read a file with readFile(path, "utf8").');
}
