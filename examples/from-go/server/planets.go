package server

//go:generate goenums planets.go

// A planet that a probe can be sent to.
type planet int // Gravity float64, RadiusKm float64, Rings bool

const (
	unknown planet = iota // invalid
	mercury               // Mercury 0.378,2439.7,false
	venus                 // Venus 0.907,6051.8,false
	earth                 // Earth,Terra 1,6378.1,false
	mars                  // Mars 0.377,3389.5,false
	jupiter               // Jupiter 2.36,69911,true
	saturn                // Saturn 0.916,58232,true
	uranus                // Uranus 0.889,25362,true
	neptune               // Neptune 1.12,24622,true
)
