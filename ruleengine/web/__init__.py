"""The browser app. It holds no rule and no field of its own: its forms are built from the rules."""
