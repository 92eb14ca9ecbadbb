// The files of the solution on the problem page, for every script that reads or replaces them.
import { createEditor } from './editor.js';
import { FileTabs } from './file-tabs.js';

const form = document.getElementById('solution');
const names = [...form.querySelectorAll('[name="fileName"]')];
const served = [...form.querySelectorAll('[name="source"]')].map(({ value }, i) => ({ name: names[i].value, text: value }));

export const editor = await createEditor(document.getElementById('source'));
export const tabs = new FileTabs(editor, served);
document.getElementById('other-files').remove();

/** Each is {name, text}. A lone file's name may be empty. */
export const getFiles = () => tabs.files();

/** Takes the place of all the files. The student can undo it. */
export const setFiles = (files) => tabs.replace(files);

form.addEventListener('formdata', ({ formData }) => {
  formData.delete('fileName');
  formData.delete('source');
  for (const { name, text } of getFiles()) {
    formData.append('fileName', name);
    formData.append('source', text);
  }
});
