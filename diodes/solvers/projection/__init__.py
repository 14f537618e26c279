"""Divide and concur: one copy of the diodes per cell, projected and averaged in turn."""
