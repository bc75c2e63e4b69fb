document.querySelector('p').textContent = 'loud';
