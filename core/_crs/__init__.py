"""A projection in the terms that PROJ can store in a CRS: polynomials and meshes of triangles."""
