project = "Short cuts in BS(1,2)"
html_theme_options = {"navigation_with_keys": True}

html_static_path = ["_static"]
html_js_files = ["bs-geodesic.js"]
