"""The web desk and the HTTP service. `app.py` says how to add a page."""
