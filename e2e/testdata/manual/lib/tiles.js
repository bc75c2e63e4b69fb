window.tiles = true;
