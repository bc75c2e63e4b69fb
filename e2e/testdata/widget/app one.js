window.log = ['ran'];
