"""One writer for each format. Each returns the bytes of a file; `render` lists them."""
