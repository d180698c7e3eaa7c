// Builds what is missing, then runs the benchmarks in production mode.
await import('./build.js');
// Set before the peers are loaded. Some of them format dates in the host's zone.
Object.assign(process.env, { NODE_ENV: 'production', TZ: 'UTC' });
await import('../bench/run.js');
