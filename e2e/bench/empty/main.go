// Command empty is the Go module that does nothing, against which starting the runtime is measured.
package main

func main() {}
