package e2e

import (
	"fmt"
	"net/http"
	"sync/atomic"
	"testing"

	"golang.org/x/net/websocket"
)

// TestConnections runs the cases that need a server which stays connected.
func TestConnections(t *testing.T) {
	for _, profile := range profiles {
		t.Run(profile, func(t *testing.T) {
			s := serve(t)
			var open atomic.Int32
			s.HandleFunc("/live/open", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, open.Load()) })
			counted := func(h http.Handler) http.HandlerFunc {
				return func(w http.ResponseWriter, r *http.Request) {
					open.Add(1)
					defer open.Add(-1)
					h.ServeHTTP(w, r)
				}
			}
			s.Handle("/live/events", counted(http.HandlerFunc(sendEvents)))
			s.Handle("/live/socket", counted(websocket.Handler(echo)))
			p := s.tab(t, "/testdata/container.html")
			p.eval(fmt.Sprintf("await useHostileApps(%t)", profile == "app"))
			p.runCases(t, "testdata/connections.js")
		})
	}
}

// sendEvents sends each part of its query by itself, and stays if told to. To a second connection it describes the request.
func sendEvents(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/event-stream; charset=latin1")
	parts := r.URL.Query()["part"]
	if id := r.Header.Get("Last-Event-ID"); id == "end" {
		w.WriteHeader(http.StatusNoContent)
		return
	} else if id != "" {
		parts = []string{fmt.Sprintf("id: end\ndata: %s|%s|%s\n\n", id, r.Header.Get("Accept"), r.Header.Get("Cookie"))}
	}
	for _, part := range parts {
		fmt.Fprint(w, part)
		_ = http.NewResponseController(w).Flush()
	}
	if r.URL.Query().Has("stay") {
		<-r.Context().Done()
	}
}

// echo sends each message back, as text or bytes as it came.
func echo(socket *websocket.Conn) {
	defer func() { _ = socket.Close() }()
	var kind byte
	var data []byte
	codec := websocket.Codec{
		Marshal:   func(any) ([]byte, byte, error) { return data, kind, nil },
		Unmarshal: func(message []byte, of byte, _ any) error { data, kind = message, of; return nil },
	}
	for codec.Receive(socket, nil) == nil && codec.Send(socket, nil) == nil {
	}
}
