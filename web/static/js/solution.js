// The files of the solution on the problem page, for every script that reads or replaces them.
import { createEditor } from './editor.js';

const { source, fileName } = document.getElementById('solution').elements;

export const editor = await createEditor(source);

/** Each is {name, text}. A lone file's name may be empty. */
export const getFiles = () => [{ name: fileName.value, text: editor.getValue() }];

/** Takes the place of all the files. The student can undo it. */
export function setFiles([{ name = '', text }]) {
  editor.setValue(text);
  fileName.value = name;
}
