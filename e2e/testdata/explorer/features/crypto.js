import { extend } from '../extend.js';
import { keep } from '../objects.js';

const aes = { name: 'AES-GCM', length: 128, iv: new Uint8Array(12) };
const uses = ['encrypt', 'decrypt', 'wrapKey', 'unwrapKey'];
const bytes = () => new Uint8Array(16);
let key;

extend({
  recipes: { SubtleCrypto: () => crypto.subtle },
  calls: [
    [/SubtleCrypto\.(encrypt|decrypt|sign)/, () => [aes, key, bytes()]],
    [/SubtleCrypto\.verify/, () => [aes, key, bytes(), bytes()]],
    [/SubtleCrypto\.deriveKey/, () => [aes, key, aes, true, uses]],
    [/SubtleCrypto\.deriveBits/, () => [aes, key, 8]],
    [/SubtleCrypto\.exportKey/, () => ['raw', key]],
    [/SubtleCrypto\.wrapKey/, () => ['raw', key, key, aes]],
    [/SubtleCrypto\.unwrapKey/, () => ['raw', bytes(), key, aes, aes, true, uses]],
  ],
  gather: () => crypto.subtle?.generateKey(aes, true, uses).then((made) => (key = keep(made))),
});
