version: "2"
run:
  allow-serial-runners: true
linters:
  enable: [errorlint, gocritic, misspell, revive, unconvert, unparam]
  settings:
    errcheck:
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
    gocritic:
      # A list of words is searched with strings.Contains, constant first.
      disabled-checks: [argOrder]
    staticcheck:
      dot-import-whitelist: [domita/tamed/table]
    revive:
      rules: [{ name: exported }, { name: package-comments }, { name: redefines-builtin-id }, { name: var-naming }]
  exclusions:
    paths: [node_modules]
formatters:
  enable: [gofmt]
  exclusions:
    paths: [node_modules]
