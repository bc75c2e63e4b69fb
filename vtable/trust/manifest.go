package trust

import (
	"errors"
	"fmt"
	"strings"

	"domita/sanitizer/jsontext"
)

// The files that describe a widget.
const (
	ConfigFile    = "config.xml"
	SignatureFile = "signature.json"
)

const manifestVersion = 1.0

// Manifest is the content of a widget's SignatureFile.
type Manifest struct {
	// Files maps each path to the SHA-256 of its content, in hexadecimal.
	Files map[string]string
	// Key is an ECDSA P-256 public key as SPKI, and Signature is r and s over the
	// SHA-256 of the Payload. Both are in base64.
	Key, Signature string
}

func (m *Manifest) files() jsontext.Object {
	files := jsontext.Object{}
	for path, digest := range m.Files {
		files[path] = digest
	}
	return files
}

// Payload is the text that is signed.
func (m *Manifest) Payload() string { return "domita widget 1\n" + jsontext.Format(m.files()) }

// Format writes the manifest as a file.
func (m *Manifest) Format() string {
	return jsontext.Format(jsontext.Object{"version": manifestVersion, "key": m.Key, "signature": m.Signature, "files": m.files()}) + "\n"
}

// ParseManifest reads a SignatureFile. It does not check the signature.
func ParseManifest(text string) (*Manifest, error) {
	fields, err := jsontext.ParseObject(text)
	if err != nil {
		return nil, err
	}
	if fields["version"] != manifestVersion {
		return nil, fmt.Errorf("version %s is unknown: this release reads version 1", jsontext.Format(fields["version"]))
	}
	m := &Manifest{Files: map[string]string{}}
	m.Key, _ = fields["key"].(string)
	m.Signature, _ = fields["signature"].(string)
	files, _ := fields["files"].(jsontext.Object)
	for path, digest := range files {
		if around := "/" + path + "/"; strings.Contains(around, "/../") || strings.Contains(around, "//") {
			return nil, fmt.Errorf("%q is not a path inside the widget", path)
		}
		m.Files[path], _ = digest.(string)
	}
	if m.Files[ConfigFile] == "" {
		return nil, errors.New("it does not cover " + ConfigFile)
	}
	return m, nil
}
