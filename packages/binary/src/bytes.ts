/** `Uint8Array<ArrayBuffer>`, which a `Blob` or a `Response` takes, spelled so that TypeScript before 5.7 reads it too. */
export type Bytes = ReturnType<Uint8Array["slice"]>;
