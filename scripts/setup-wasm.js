// Installs the WebAssembly toolchain, and builds the module.
import { buildWasm, installToolchain } from './steps/wasm.js';

installToolchain();
buildWasm();
