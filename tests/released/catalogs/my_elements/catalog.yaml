# Source: lecture notes SEM 0241, Elementos de Máquinas, Aula 10 (2023).
name: SEM 0241
method: elements
edition: "2023"
