// ftlkit/native, beside @fluent/bundle and the cost of any call into an addon.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { FluentBundle } from 'ftlkit/native';
import { compileAddon } from '../../scripts/steps/addon.js';
import { runModule } from '../../test/support/run-module.js';
import { race, read, report, scratch } from '../harness.js';
import { referenceBundle } from '../sources.js';
import { SOURCE, WORKLOADS } from './format.js';

/** Rust's heap allocations per message, from a build of the addon that counts them. */
function allocations(probePath, { id, args }) {
  const code = `import { createRequire } from 'node:module';
    import { FluentBundle } from 'ftlkit/native';
    const probe = createRequire(process.cwd() + '/')(process.env.FTLKIT_ADDON);
    const bundle = new FluentBundle('en');
    bundle.addResource(${JSON.stringify(SOURCE)});
    const requests = Array(1000).fill(${JSON.stringify({ id, args })});
    const count = (work) => {
      work();
      const before = probe.allocations();
      work();
      return (probe.allocations() - before) / requests.length;
    };
    console.log(JSON.stringify({
      'per call': count(() => requests.forEach((request) => bundle.formatPattern(request, request.args))),
      'in a batch': count(() => bundle.formatMany(requests)),
    }));`;
  return runModule(code, { env: { ...process.env, FTLKIT_ADDON: probePath } });
}

export async function native() {
  compileAddon(scratch('probe'), '--features', 'probe');
  const probePath = scratch(
    'probe',
    readdirSync(scratch('probe')).find((name) => name.endsWith('.node')),
  );
  const probe = createRequire(import.meta.url)(probePath);
  const reference = referenceBundle('en', [SOURCE]);
  const bundle = new FluentBundle('en');
  bundle.addResource(SOURCE);

  const empty = (items) => {
    for (let at = 0; at < items.length; at++) probe.doNothing();
  };
  report('An empty addon call', 'ns', await race(WORKLOADS['No variables'], { empty }));

  for (const [title, nextItems] of Object.entries(WORKLOADS).slice(0, 3)) {
    const [pattern, theirs] = [bundle, reference].map(
      (each) => each.getMessage(nextItems()[0].id).value,
    );
    const figures = await race(nextItems, {
      '@fluent/bundle'(items, out) {
        for (let at = 0; at < items.length; at++)
          out[at] = read(reference.formatPattern(theirs, items[at].args));
      },
      'ftlkit/native, per call'(items, out) {
        for (let at = 0; at < items.length; at++)
          out[at] = read(bundle.formatPattern(pattern, items[at].args));
      },
      'ftlkit/native, in a batch': (items, out) =>
        bundle.formatMany(items).forEach((text, at) => (out[at] = read(text))),
    });
    report(`Native: ${title}`, 'ns', figures);
    report('  Heap allocations per message', '', allocations(probePath, nextItems()[5]));
  }
}
