window.asyncRan = document.readyState;
