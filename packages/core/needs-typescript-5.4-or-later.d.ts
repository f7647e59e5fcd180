// An older compiler is sent here. It lacks `NoInfer`, and would let a `match` with a missing branch pass.
// This file is not a module on purpose: the error at each import then quotes its name.
