// Keeps unsent code in this browser, for one account and one problem. Computers are shared, so it is encrypted with a
// key that only this account's pages carry: it outlasts a session, and is of no use to whoever sits down next.
import { loadScript } from './libraries.js';

// The browser's own ciphers are closed to pages served without TLS, as a lab's site may be.
await loadScript('tweetnacl/nacl-fast.min.js');
const { secretbox } = window.nacl;

const toBase64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
const fromBase64 = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));

/** No source begins so. A draft that does not is the text of a lone file with no name. */
const FILES_MARK = '\0files ';

export const draftOf = (files) => (files.length === 1 && !files[0].name ? files[0].text : FILES_MARK + JSON.stringify(files));
export const filesOf = (draft) => (draft.startsWith(FILES_MARK) ? JSON.parse(draft.slice(FILES_MARK.length)) : [{ text: draft }]);

export class Draft {
  #name;
  #key;

  constructor(name, keyInBase64) {
    this.#name = name;
    this.#key = fromBase64(keyInBase64);
  }

  /** Null if there is none that the key opens. */
  read() {
    try {
      const [nonce, box] = localStorage.getItem(this.#name).split(' ').map(fromBase64);
      const bytes = secretbox.open(box, nonce, this.#key);
      return bytes ? new TextDecoder().decode(bytes) : null;
    } catch {
      return null;
    }
  }

  /** False if the browser's storage is full or turned off. */
  write(text) {
    try {
      const nonce = crypto.getRandomValues(new Uint8Array(secretbox.nonceLength));
      const box = secretbox(new TextEncoder().encode(text), nonce, this.#key);
      localStorage.setItem(this.#name, `${toBase64(nonce)} ${toBase64(box)}`);
      return true;
    } catch {
      return false;
    }
  }

  /** What the site holds needs no draft, which would only hide a later attempt made on another computer. */
  submitted(text) {
    if (this.read() === text) localStorage.removeItem(this.#name);
  }
}
