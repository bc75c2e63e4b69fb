// Command domita sanitizes markup, resolves whitelists, signs widgets, and
// runs the proxy and the demo.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
)

// version is that of package.json.
const version = "0.1.0"

// env is what a command has of the world.
type env struct {
	ctx      context.Context
	in       io.Reader
	out, err io.Writer
}

type command struct {
	name, arguments, summary string
	// least and most bound how many arguments it takes.
	least, most int
	// setUp declares the flags, and returns what runs once they are parsed.
	setUp func(flags *flag.FlagSet) func(e env, args []string) error
}

var commands = []command{
	{"serve", "[--listen ADDR]", "Run the demo, with its proxy, on loopback.", 0, 0, serveCommand},
	{"sanitize", "[flags] [FILE]", "Sanitize the HTML in FILE or standard input, and write it as UTF-8.", 0, 1, sanitizeCommand},
	{"whitelist", "FILE", "Print a whitelist as JSON, with its inheritance resolved. FILE may be a file: or resource: URI.", 1, 1, whitelistCommand},
	{"proxy", "--config FILE [--listen ADDR]", "Run the URL proxy: GET /fetch?url=…, POST /submit?url=… and GET /healthz.", 0, 0, proxyCommand},
	{"sign", "--key FILE [--new-key] FOLDER", "Sign the widget in FOLDER, and print the public key.", 1, 1, signCommand},
}

func main() {
	os.Exit(run(env{context.Background(), os.Stdin, os.Stdout, os.Stderr}, os.Args[1:]))
}

func overview(out io.Writer) {
	fmt.Fprint(out, "Domita runs untrusted HTML, CSS and JavaScript inside a page's own elements.\n\nUsage:\n")
	for _, c := range commands {
		fmt.Fprintf(out, "  domita %s %s\n      %s\n", c.name, c.arguments, c.summary)
	}
	fmt.Fprint(out, "\nRun domita COMMAND --help for its flags, and domita --version for the version.\n")
}

// run returns 0 for success, 1 for failure and 2 for wrong usage.
func run(e env, args []string) int {
	if len(args) == 0 {
		overview(e.err)
		return 2
	}
	for _, c := range commands {
		if c.name == args[0] {
			return c.run(e, args[1:])
		}
	}
	if args[0] == "help" || args[0] == "--help" || args[0] == "-h" || args[0] == "-help" {
		overview(e.out)
		return 0
	}
	if args[0] == "version" || args[0] == "--version" || args[0] == "-version" {
		fmt.Fprintln(e.out, "domita", version)
		return 0
	}
	fmt.Fprintf(e.err, "domita: there is no command %q; run domita --help\n", args[0])
	return 2
}

func (c command) run(e env, args []string) int {
	flags := flag.NewFlagSet(c.name, flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	action := c.setUp(flags)
	var rest []string
	err := flags.Parse(args)
	// Flags may follow an argument.
	for ; err == nil && flags.NArg() > 0; err = flags.Parse(flags.Args()[1:]) {
		rest = append(rest, flags.Arg(0))
	}
	if errors.Is(err, flag.ErrHelp) {
		fmt.Fprintf(e.out, "Usage: domita %s %s\n\n%s\n\n", c.name, c.arguments, c.summary)
		flags.VisitAll(func(f *flag.Flag) {
			name, usage := flag.UnquoteUsage(f)
			if f.DefValue != "" && f.DefValue != "false" {
				usage += " (default " + f.DefValue + ")"
			}
			fmt.Fprintf(e.out, "  --%s %s\n      %s\n", f.Name, name, usage)
		})
		return 0
	} else if err == nil && (len(rest) < c.least || len(rest) > c.most) {
		err = errors.New("wrong number of arguments")
	}
	if err != nil {
		fmt.Fprintf(e.err, "domita %s: %v\nUsage: domita %s %s\n", c.name, err, c.name, c.arguments)
		return 2
	}
	if err := action(e, rest); err != nil {
		fmt.Fprintf(e.err, "domita %s: %v\n", c.name, err)
		return 1
	}
	return 0
}
