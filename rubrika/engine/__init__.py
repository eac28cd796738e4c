"""From a description to headings: parse, find places, resolve them, apply the rules."""
