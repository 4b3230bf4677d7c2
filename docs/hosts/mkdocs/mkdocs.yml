site_name: Short cuts in BS(1,2)
use_directory_urls: false
plugins: []
theme:
  name: material
  font: false
  palette:
    - scheme: default
      toggle: { icon: material/brightness-7, name: Switch to dark mode }
    - scheme: slate
      toggle: { icon: material/brightness-4, name: Switch to light mode }
extra_javascript:
  - bs-geodesic.js
