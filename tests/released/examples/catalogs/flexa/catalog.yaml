# A made-up make, to show a catalogue of one's own. None of its figures is real.
name: Flexa
method: uniflex
edition: "2026"
