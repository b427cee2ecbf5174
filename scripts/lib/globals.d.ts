/** From the glue that wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

interface Window {
  violations: SecurityPolicyViolationEvent[];
  earlyDownload?: Promise<Response>;
  offlineCopyAt(address: string): Promise<string>;
  startOrbitsWorker(name: string): Promise<Worker>;

  // Only under tests/browser/support/instruments.js.
  workers: (Worker & { lane: string })[];
  nameOf(message: Uint8Array): string;
  isFinal(reply: Uint8Array): boolean;
  workerLog: { lane: string; request: Uint8Array }[];

  // Only under benches/opening.mjs.
  shownAt: Promise<number>;
}
