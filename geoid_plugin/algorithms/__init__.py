"""One thin Processing algorithm a file, in a folder per toolbox group. The provider finds them."""
