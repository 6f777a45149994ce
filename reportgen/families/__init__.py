"""One folder for each family of parts. `registry` lists them.

`cardan` and `coupling` hold what several families share.
"""
