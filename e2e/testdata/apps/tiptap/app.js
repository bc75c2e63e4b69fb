// The test bundles this into .build/tiptap.js.
import { Editor } from '@tiptap/core';
import StarterKit from '@tiptap/starter-kit';

window.tiptap = new Editor({
  element: document.querySelector('#editor'),
  extensions: [StarterKit],
  content: '<p>some words</p>',
});
document.querySelector('button').onclick = () => tiptap.chain().focus().toggleHeading({ level: 2 }).run();
