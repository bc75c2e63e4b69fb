/** The bundle of web/worker, which make writes. */
declare module '*/worker.txt' {
  const text: string;
  export default text;
}
