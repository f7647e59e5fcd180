package server

// Phase is how far a probe has come. It has no marshaler, so JSON holds its number.
type Phase int

const (
	PhaseCruise Phase = (iota + 1) * 10
	PhaseOrbit
	PhaseLanded
)

// Probe is what the server sends.
type Probe struct {
	Name   string  `json:"name"`
	MassKg float64 `json:"mass_kg"`
	Target Planet  `json:"target"`
	Phase  Phase   `json:"phase"`
}
