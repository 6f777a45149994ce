"""What the pictures beside a fitter's steps share. They are drawn in the page's millimetres.

They hold figures and letters but no words, so that two languages can share one. The accent
colour marks what the fitter works with or on.
"""
