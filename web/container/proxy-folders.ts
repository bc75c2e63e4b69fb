/** The folder of the proxy behind each policy that proxyPolicy has made. It sends no cookies on, so its URLs are public. */
export const proxyFolders = new WeakMap<object, URL>();
