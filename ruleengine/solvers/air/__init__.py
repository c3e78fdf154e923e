"""The tube, its traffic and its fans, and the forces that they put on the air."""
