"""Measuring the engine: on the rules' own examples, and on a catalogue's headings."""
