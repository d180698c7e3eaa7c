// npm run fuzz -- [minutes] [seed]
await import('./build.js');
const { fuzz } = await import('../test/hostile/fuzzer.js');

const [minutes = 10, seed = Date.now() % 2 ** 32] = process.argv.slice(2).map(Number);
const end = Date.now() + minutes * 60_000;
console.log(`Seed ${seed}: ${fuzz(seed, () => Date.now() < end)} rounds, nothing found.`);
