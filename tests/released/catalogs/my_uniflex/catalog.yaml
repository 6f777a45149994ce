# Source: lecture notes SEM 0241, Elementos de Máquinas, Aula 10 (2023).
name: Uniflex
method: uniflex
edition: Transmotécnica, SEM 0241 (2023)
