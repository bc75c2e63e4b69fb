// Fills each element that has data-text with that many paragraphs.
for (const holder of document.querySelectorAll('[data-text]')) {
  for (let n = 1; n <= holder.dataset.text; n++) {
    const words = 'The tide comes in over the flats, and the boats turn on their moorings. '.repeat(1 + (n % 3));
    holder.appendChild(document.createElement('p')).textContent = `${n}. ${words}`;
  }
}
