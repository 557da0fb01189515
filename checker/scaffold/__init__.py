"""Starting a course from the bundled one."""
