# Source: lecture notes SEM 0241, Elementos de Máquinas, Aula 10 (2023).
name: DIN 116
method: din116
edition: 1922, SEM 0241 (2023)
