package proxy

import (
	"context"
	"crypto/tls"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
)

func answerError(out http.ResponseWriter, method string, err error) int {
	out.Header().Set("Cache-Control", "no-store")
	if invalid, ok := errors.AsType[*invalidForm](err); ok {
		out.Header().Set("Content-Type", "application/json")
		out.WriteHeader(http.StatusUnprocessableEntity)
		_ = json.NewEncoder(out).Encode(invalid.structure)
		return http.StatusUnprocessableEntity
	}
	status, reason := http.StatusBadGateway, "the upstream could not be reached, or dropped the connection"
	if r, ok := errors.AsType[*refusal](err); ok {
		status, reason = r.status, r.reason
	} else if errors.Is(err, context.DeadlineExceeded) {
		status, reason = http.StatusGatewayTimeout, "the upstream did not answer in time"
	} else if large, ok := errors.AsType[*http.MaxBytesError](err); ok {
		status, reason = http.StatusRequestEntityTooLarge, fmt.Sprintf("the form is larger than the limit of %d bytes", large.Limit)
	}
	switch status {
	case http.StatusTooManyRequests:
		out.Header().Set("Retry-After", "1")
	case http.StatusMethodNotAllowed:
		out.Header().Set("Allow", method)
	}
	http.Error(out, reason, status)
	return status
}

// loggable keeps only the errors that are known to quote neither a request nor
// a response, either of which may hold what a user typed.
func loggable(err error) error {
	if r, ok := errors.AsType[*refusal](err); ok && r.status == http.StatusBadRequest {
		return errors.New("a bad url or form")
	} else if ok {
		return r
	}
	for _, known := range []error{nil, context.DeadlineExceeded, context.Canceled, io.EOF, io.ErrUnexpectedEOF} {
		if errors.Is(err, known) {
			return known
		}
	}
	if is[*net.OpError](err) || is[*tls.CertificateVerificationError](err) || is[tls.RecordHeaderError](err) ||
		is[*invalidForm](err) || is[*http.MaxBytesError](err) {
		return err
	}
	return errors.New("the upstream's response is malformed")
}

func is[E error](err error) bool {
	_, ok := errors.AsType[E](err)
	return ok
}
