package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"os"
	"os/signal"
	"syscall"
	"time"

	"domita/web/demo"
	"domita/web/proxy"
)

// shutdownGrace is how long requests that are under way may take to end.
const shutdownGrace = 30 * time.Second

// listenAndServe serves until it is interrupted, and then lets requests end.
func listenAndServe(e env, address, what string, handler http.Handler) error {
	ctx, stop := signal.NotifyContext(e.ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --listen", err)
	}
	fmt.Fprintf(e.out, "%s is at http://%s/\n", what, listener.Addr())
	server := &http.Server{Handler: handler, ReadHeaderTimeout: 10 * time.Second, IdleTimeout: time.Minute}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	stop()
	grace, cancel := context.WithTimeout(context.Background(), shutdownGrace)
	defer cancel()
	return server.Shutdown(grace)
}

func logger(e env) *slog.Logger { return slog.New(slog.NewTextHandler(e.err, nil)) }

func serveCommand(flags *flag.FlagSet) func(env, []string) error {
	address := flags.String("listen", "127.0.0.1:8080", "the `ADDR` to listen on")
	return func(e env, _ []string) error {
		site, err := demo.Start(logger(e))
		if err != nil {
			return err
		}
		return errors.Join(listenAndServe(e, *address, "The demo", site), site.Close())
	}
}

func proxyCommand(flags *flag.FlagSet) func(env, []string) error {
	path := flags.String("config", "", "the JSON `FILE` of referers, upstreams and forms")
	address := flags.String("listen", "127.0.0.1:8081", "the `ADDR` to listen on")
	development := flags.Bool("allow-http-loopback", false, "admit http referers on loopback, for development")
	return func(e env, _ []string) error {
		if *path == "" {
			return errors.New("--config FILE is needed")
		}
		data, err := os.ReadFile(*path)
		if err != nil {
			return err
		}
		config, err := proxy.ParseConfig(data)
		if err != nil {
			return fmt.Errorf("%s: %w", *path, err)
		}
		config.AllowHTTPLoopback = config.AllowHTTPLoopback || *development
		handler, err := proxy.New(config, logger(e))
		if err != nil {
			return fmt.Errorf("%s: %w", *path, err)
		}
		return listenAndServe(e, *address, "The proxy", handler)
	}
}
