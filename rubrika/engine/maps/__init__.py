"""Maps and atlases: recognition, scale, type headings, access points and the class mark."""
