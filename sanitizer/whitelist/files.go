//go:build !js

package whitelist

import (
	"errors"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"
)

// Files is the Source for paths and file: URLs. It opens no network connection.
type Files struct{}

// LoadFile loads the list at a path, a file: URL or a resource: URL.
func LoadFile(location string) (*List, error) {
	if !isResource(location) {
		var err error
		if location, err = (Files{}).Resolve("", location); err != nil {
			return nil, err
		}
	}
	return Load(Files{}, location)
}

// Resolve is part of Source.
func (Files) Resolve(base, ref string) (string, error) {
	if strings.HasPrefix(strings.ToLower(ref), "file:") {
		u, err := url.Parse(ref)
		if err != nil {
			return "", err
		} else if u.Host != "" && u.Host != "localhost" {
			return "", errors.New("a file: URL cannot name another host")
		}
		if ref = u.Path; u.Opaque != "" {
			ref = u.Opaque
		}
	} else if strings.Contains(ref, "://") {
		return "", errors.New("only paths, file: URLs and resource: URLs can be read here")
	}
	if ref = filepath.FromSlash(ref); filepath.IsAbs(ref) {
		return filepath.Clean(ref), nil
	}
	return filepath.Join(filepath.Dir(base), ref), nil
}

// Read is part of Source.
func (Files) Read(path string) ([]byte, error) {
	data, err := os.ReadFile(path)
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, cause.Err // the loader names the file
	}
	return data, err
}
