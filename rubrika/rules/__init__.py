"""The rule files, their schema and their loader."""
