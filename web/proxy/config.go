package proxy

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"domita/sanitizer/jsontext"
)

// Config is the proxy's one file.
type Config struct {
	// Version is 1, which is also what none means.
	Version int `json:"version"`
	// Referers maps hosts and ^…$ patterns to rights.
	Referers map[string]string `json:"referers"`
	// Upstreams are hosts, which means on the ports 80 and 443, or host:port.
	Upstreams []string `json:"upstreams"`
	// Forms maps the URL of a form to its filters.
	Forms map[string]any `json:"forms"`
	// FormsFromQuery lists those of the Forms whose fields may come in the query too.
	FormsFromQuery    []string `json:"formsFromQuery"`
	AllowHTTPLoopback bool     `json:"allowHTTPLoopback"`
	Limits            Limits   `json:"limits"`
}

// Limits bound each request. Zero means the default.
type Limits struct {
	ResponseBytes int64   `json:"responseBytes"`
	FormBytes     int64   `json:"formBytes"`
	Seconds       float64 `json:"seconds"`
	// RequestsPerSecond and Burst hold for each client address.
	RequestsPerSecond float64 `json:"requestsPerSecond"`
	Burst             int     `json:"burst"`
}

var defaultLimits = Limits{ResponseBytes: 32 << 20, FormBytes: 16 << 20, Seconds: 30, RequestsPerSecond: 200, Burst: 1000}

// ParseConfig reads a file in UTF-8 or UTF-16. An unknown key is an error.
func ParseConfig(data []byte) (Config, error) {
	var config Config
	text, err := jsontext.Decode(data)
	if err != nil {
		return config, err
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.DisallowUnknownFields()
	err = decoder.Decode(&config)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return config, fmt.Errorf("line %d: %w", 1+strings.Count(text[:syntax.Offset], "\n"), err)
	} else if errors.Is(err, io.EOF) {
		return config, errors.New("the file is empty")
	} else if err != nil {
		return config, err
	}
	if strings.TrimSpace(text[decoder.InputOffset():]) != "" {
		return config, errors.New("there is text after the configuration")
	} else if config.Version != 0 && config.Version != 1 {
		return config, fmt.Errorf("version %d is unknown: this release reads version 1", config.Version)
	}
	return config, nil
}
