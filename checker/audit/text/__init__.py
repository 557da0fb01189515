"""From a Markdown file, a TeX file or a notebook to the equations in it."""
