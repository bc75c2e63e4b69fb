//go:build firefox

package e2e

import "testing"

func TestFirefoxWorkers(t *testing.T) {
	f := startFirefox(t)
	f.runCases(t, "workers", "")
	if differences := f.eval(`return (await (await import('/testdata/oracle.js')).compare('/testdata/oracle/cloning.js', 'app')).join('\n')`); differences != "" {
		t.Error(differences)
	}
}
