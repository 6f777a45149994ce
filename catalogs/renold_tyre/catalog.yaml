# The edition, the factors and the machines are those of renold_jaw.
name: Renold Tyreflex
method: formulas
kind: tyre
based_on: renold_jaw
