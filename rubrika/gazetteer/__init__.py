"""Places: the built-in data, the library's store and the name index."""
