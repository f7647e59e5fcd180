export { FileError } from "./file-error.js";
export { type FileCodec, loadFile, loadFileSync } from "./load-file.js";
export { editFile, saveFile } from "./save-file.js";
