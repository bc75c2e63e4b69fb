module domita

go 1.26.8

require (
	github.com/tdewolff/parse/v2 v2.25.0
	golang.org/x/net v0.65.0
)
