// Preloaded into a command. Its nth change to the app's files fails, or kills the process.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');

const { folder, step, fault } = JSON.parse(process.env.FAULTY_DISK);
const CHANGES = ['writeFile', 'copyFile', 'rename', 'chmod', 'mkdir', 'rm', 'rmdir'];
const { writeSync, writeFileSync } = fs;
let count = 0;

for (const name of CHANGES.map((each) => `${each}Sync`)) {
  const original = fs[name];
  fs[name] = (path, ...rest) => {
    if (!String(path).startsWith(folder) || ++count !== step) return original(path, ...rest);
    writeSync(2, 'The disk acts up.\n');
    // A write that is cut off leaves a part of its file.
    if (name === 'writeFileSync') writeFileSync(path, rest[0].slice(0, rest[0].length >> 1));
    if (fault === 'ENOSPC') throw Object.assign(new Error('The disk is full.'), { code: fault });
    process.kill(process.pid, fault);
    return name === 'writeFileSync' ? writeFileSync(path, rest[0]) : original(path, ...rest);
  };
}
syncBuiltinESMExports();
