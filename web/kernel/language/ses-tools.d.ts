declare module 'ses/tools.js' {
  export const transforms: { mandatoryTransforms(code: string): string };
}
