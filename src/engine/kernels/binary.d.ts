/** The WebAssembly that `npm run build` compiles from ./assembly, in base64. Imported as `#kernels`. */
declare const binary: string;
export default binary;
