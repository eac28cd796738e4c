"""A course for new cataloguers, made from the rule files."""
