// What can be told of Java sources at a glance, without compiling them.
const COMMENTS_AND_LITERALS = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
const MAIN = /\bvoid\s+main\s*\(/;
const SOLUTION = /\bclass\s+Solution\b/;
const STANDARD_INPUT = /\b(?:System|FileDescriptor)\s*\.\s*(?:in|console)\b|\bjava\.lang\.System\.\*|\breadln\b/;

const codeOf = (text) => text.replace(COMMENTS_AND_LITERALS, ' ');

/** "program" or "function", as the judge decides it, or null for code that is neither yet. */
export function styleOf(files) {
  const sources = files.filter(({ text }) => text.trim() !== '');
  const code = sources.map(({ text }) => codeOf(text)).join('\n');
  // Of several files, a main that ignores the input, such as an IDE's "Hello world", gives way to a Solution.
  const mainCounts = sources.length === 1 || STANDARD_INPUT.test(code);
  if (SOLUTION.test(code) && !(MAIN.test(code) && mainCounts)) return 'function';
  return MAIN.test(code) ? 'program' : null;
}

/** The name of a file that was given none. */
export function defaultName(text) {
  const code = codeOf(text);
  return SOLUTION.test(code) && !/\bclass\s+Main\b/.test(code) ? 'Solution.java' : 'Main.java';
}

/** In the package that its folders spell, or else in that of the file beside it. */
export function emptyClass(name, neighbour) {
  const folders = name.slice(0, -'.java'.length).split('/');
  const className = folders.pop();
  const inPackage = folders.join('.') || neighbour.match(/^package\s+([^\s;]+)\s*;/m)?.[1];
  return `${inPackage ? `package ${inPackage};\n\n` : ''}public class ${className} {\n}\n`;
}
