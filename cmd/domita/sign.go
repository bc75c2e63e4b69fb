package main

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/sha256"
	"crypto/x509"
	"encoding/base64"
	"encoding/pem"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"domita/vtable/trust"
)

func signCommand(flags *flag.FlagSet) func(env, []string) error {
	keyPath := flags.String("key", "", "the PEM `FILE` of an ECDSA P-256 private key")
	create := flags.Bool("new-key", false, "create the key first; an existing file is never replaced")
	return func(e env, args []string) error {
		folder := args[0]
		if *keyPath == "" {
			return errors.New("--key FILE is needed")
		} else if inside(*keyPath, folder) {
			return errors.New("the key lies in the widget's folder, and would be published with it")
		}
		manifest, err := hashFiles(folder)
		if err == nil && *create {
			err = createKey(*keyPath)
		}
		if err == nil {
			err = sign(manifest, *keyPath)
		}
		if err == nil {
			err = os.WriteFile(filepath.Join(folder, trust.SignatureFile), []byte(manifest.Format()), 0o644)
		}
		if err == nil {
			fmt.Fprintln(e.out, manifest.Key)
		}
		return err
	}
}

func inside(path, folder string) bool {
	path, _ = filepath.Abs(path)
	folder, _ = filepath.Abs(folder)
	relative, err := filepath.Rel(folder, path)
	return err == nil && filepath.IsLocal(relative)
}

// hashFiles leaves out hidden files, which servers do not serve.
func hashFiles(folder string) (*trust.Manifest, error) {
	manifest, files := &trust.Manifest{Files: map[string]string{}}, os.DirFS(folder)
	if _, err := fs.Stat(files, trust.ConfigFile); err != nil {
		return nil, fmt.Errorf("%s is not a widget: it has no %s", folder, trust.ConfigFile)
	}
	return manifest, fs.WalkDir(files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || path == trust.SignatureFile || strings.Contains("/"+path, "/.") {
			return err
		}
		data, err := fs.ReadFile(files, path)
		manifest.Files[path] = fmt.Sprintf("%x", sha256.Sum256(data))
		return err
	})
}

func createKey(path string) error {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return err
	}
	der, err := x509.MarshalPKCS8PrivateKey(key)
	if err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	return errors.Join(pem.Encode(file, &pem.Block{Type: "PRIVATE KEY", Bytes: der}), file.Close())
}

func readKey(path string) (*ecdsa.PrivateKey, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("%w; add --new-key to create one", err)
	}
	for block, rest := pem.Decode(data); block != nil; block, rest = pem.Decode(rest) {
		parsed, err := x509.ParsePKCS8PrivateKey(block.Bytes)
		if err != nil {
			parsed, _ = x509.ParseECPrivateKey(block.Bytes)
		}
		if key, ok := parsed.(*ecdsa.PrivateKey); ok && key != nil && key.Curve == elliptic.P256() {
			return key, nil
		}
	}
	return nil, fmt.Errorf("%s holds no ECDSA P-256 private key in PEM", path)
}

func sign(manifest *trust.Manifest, keyPath string) error {
	key, err := readKey(keyPath)
	if err != nil {
		return err
	}
	digest := sha256.Sum256([]byte(manifest.Payload()))
	r, s, err := ecdsa.Sign(rand.Reader, key, digest[:])
	if err != nil {
		return err
	}
	public, err := x509.MarshalPKIXPublicKey(&key.PublicKey)
	manifest.Key = base64.StdEncoding.EncodeToString(public)
	// WebCrypto wants r and s side by side, not ASN.1.
	manifest.Signature = base64.StdEncoding.EncodeToString(append(r.FillBytes(make([]byte, 32)), s.FillBytes(make([]byte, 32))...))
	return err
}
