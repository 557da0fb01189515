"""From a folder or a platform's zip to one hand-in for each student. No file is unpacked or run here."""
