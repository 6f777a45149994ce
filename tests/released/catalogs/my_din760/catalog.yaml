# Source: lecture notes SEM 0241, Elementos de Máquinas, Aula 10 (2023).
name: DIN 760
method: din760
edition: 1937, SEM 0241 (2023)
