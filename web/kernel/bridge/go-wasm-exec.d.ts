/** Go's own wasm_exec.js, which the build takes from the toolchain. */
declare module 'go-wasm-exec';
