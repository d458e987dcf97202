"""Writes a file of BB84 rounds whose physics comes from Qiskit, for the tests of the key command."""

import csv
import sys

import numpy as np
from qiskit import QuantumCircuit
from qiskit.quantum_info import Statevector

ROUNDS = 8000
# The channel turns each qubit a little, which flips 0.6% of the bits in either basis.
TURN = 0.16

random = np.random.default_rng(84)
table = csv.writer(sys.stdout, lineterminator="\n")
table.writerow(["alice_bits", "alice_bases", "bob_bases", "bob_results"])
for _ in range(ROUNDS):
    bit, alice, bob = random.integers(2, size=3)
    circuit = QuantumCircuit(1)
    if bit:
        circuit.x(0)
    if alice:
        circuit.h(0)
    circuit.ry(TURN, 0)
    if bob:
        circuit.h(0)
    state = Statevector(circuit)
    state.seed(random)
    table.writerow([bit, "ZX"[alice], "ZX"[bob], state.measure()[0]])
