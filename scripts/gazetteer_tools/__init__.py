"""What `build_gazetteer.py` and `check_tables.py` are made of."""
