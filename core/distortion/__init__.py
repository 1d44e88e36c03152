"""How a projection distorts lengths, areas and angles."""
