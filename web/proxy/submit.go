package proxy

import (
	"bytes"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"net/textproto"
	"net/url"
	"regexp"
	"strings"

	"domita/sanitizer"
)

const mostFields = 10000

// field is one entry of a form. A form is a list of them, to keep order and repeats.
type field struct {
	name, value string
	// upload is true for a file, which has a filename and a contentType.
	upload                bool
	filename, contentType string
}

func (p *proxy) submitRequest(r *http.Request, target *url.URL) (*http.Request, error) {
	fields, isMultipart, err := readForm(r)
	if _, large := errors.AsType[*http.MaxBytesError](err); err != nil {
		if _, refused := errors.AsType[*refusal](err); !refused && !large {
			err = refuse(http.StatusBadRequest, "the form cannot be read: %v", err)
		}
		return nil, err
	}
	if err := restoreNames(fields, target); err != nil {
		return nil, err
	}
	if rule, err := p.forms.find(target); err != nil {
		return nil, err
	} else if rule != nil {
		if fields, err = rule.apply(fields, target); err != nil {
			return nil, err
		}
	}
	body, contentType := []byte(nil), "application/x-www-form-urlencoded"
	if isMultipart {
		body, contentType = encodeMultipart(fields)
	} else {
		body = []byte(encodeURL(fields))
	}
	request, err := http.NewRequestWithContext(r.Context(), http.MethodPost, target.String(), bytes.NewReader(body))
	if err == nil {
		request.Header.Set("Content-Type", contentType)
	}
	return request, err
}

var looseName = strings.NewReplacer(".", "_", " ", "_", `\`, "")

// restoreNames takes the prefix off a guest's fields. A field without one is
// the container's, and neither a guest's field nor its URL may share that name.
func restoreNames(fields []field, target *url.URL) error {
	// Servers differ on case, brackets, dots, backslashes and NUL, so all of these count as the same name.
	same := func(name string) string {
		name, _, _ = strings.Cut(name, "\x00")
		name, _, _ = strings.Cut(strings.ToLower(strings.TrimSpace(name)), "[")
		return looseName.Replace(name)
	}
	containers := map[string]bool{}
	// Some servers split a query at semicolons too.
	guests, err := parseQuery(strings.ReplaceAll(target.RawQuery, ";", "&"))
	if err != nil {
		return err
	}
	for i, f := range fields {
		if name, isGuests := strings.CutPrefix(f.name, sanitizer.Prefix); isGuests {
			fields[i].name = name
			guests = append(guests, fields[i])
		} else {
			containers[same(name)] = true
		}
	}
	for _, f := range guests {
		if containers[same(f.name)] {
			return refuse(http.StatusBadRequest, "the guest's field %q has the name of one of the container's", f.name)
		}
	}
	return nil
}

func readForm(r *http.Request) (fields []field, isMultipart bool, err error) {
	kind, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))
	switch kind {
	case "application/x-www-form-urlencoded":
		body, err := io.ReadAll(r.Body)
		if err == nil {
			fields, err = parseURLEncoded(string(body))
		}
		return fields, false, err
	case "multipart/form-data":
		fields, err = readMultipart(r)
		return fields, true, err
	}
	return nil, false, refuse(http.StatusUnsupportedMediaType, "a form is application/x-www-form-urlencoded or multipart/form-data")
}

var errTooManyFields = refuse(http.StatusRequestEntityTooLarge, "the form has more than %d fields", mostFields)

func parseURLEncoded(text string) (fields []field, err error) {
	for pair := range strings.SplitSeq(text, "&") {
		name, value, _ := strings.Cut(pair, "=")
		name, nameErr := url.QueryUnescape(name)
		value, valueErr := url.QueryUnescape(value)
		if err := errors.Join(nameErr, valueErr); err != nil {
			return nil, err
		} else if len(fields) == mostFields {
			return nil, errTooManyFields
		} else if pair != "" {
			fields = append(fields, field{name: name, value: value})
		}
	}
	return fields, nil
}

func readMultipart(r *http.Request) (fields []field, err error) {
	parts, err := r.MultipartReader()
	if err != nil {
		return nil, err
	}
	for len(fields) <= mostFields {
		part, err := parts.NextPart()
		if err == io.EOF { //nolint:errorlint // a wrapped EOF is a body that was cut short
			return fields, nil
		} else if err != nil {
			return nil, err
		}
		content, err := io.ReadAll(part)
		if err != nil {
			return nil, err
		}
		f, err := readDisposition(part.Header.Get("Content-Disposition"))
		if err != nil {
			return nil, err
		}
		// To a server that reads the backslash as an escape, this filename would be outside any quotes.
		if strings.HasSuffix(f.name, `\`) && strings.Contains(f.filename, "=") {
			return nil, errors.New(`a file's name cannot have "=" if its field's name ends in a backslash`)
		}
		f.value, f.contentType = string(content), part.Header.Get("Content-Type")
		fields = append(fields, f)
	}
	return nil, errTooManyFields
}

// browserDisposition is what browsers write. For them, unlike MIME, a backslash escapes nothing.
var browserDisposition = regexp.MustCompile(`^form-data; name="([^"]*)"(; filename="([^"]*)")?$`)

func readDisposition(text string) (field, error) {
	if m := browserDisposition.FindStringSubmatch(text); m != nil {
		return field{name: m[1], upload: m[2] != "", filename: m[3]}, nil
	}
	kind, params, err := mime.ParseMediaType(text)
	name, named := params["name"]
	if err != nil || kind != "form-data" || !named {
		return field{}, errors.New("a part has no Content-Disposition of form-data with a name")
	}
	filename, upload := params["filename"]
	return field{name: name, upload: upload, filename: filename}, nil
}

func encodeURL(fields []field) string {
	pairs := make([]string, len(fields))
	for i, f := range fields {
		pairs[i] = url.QueryEscape(f.name) + "=" + url.QueryEscape(f.value)
	}
	return strings.Join(pairs, "&")
}

// headerText escapes as browsers do, so that a name cannot end its own quotes.
var headerText = strings.NewReplacer(`"`, "%22", "\r", "%0D", "\n", "%0A")

func encodeMultipart(fields []field) (body []byte, contentType string) {
	var buffer bytes.Buffer
	writer := multipart.NewWriter(&buffer)
	for _, f := range fields {
		header, disposition := textproto.MIMEHeader{}, `form-data; name="`+headerText.Replace(f.name)+`"`
		if f.upload {
			disposition += `; filename="` + headerText.Replace(f.filename) + `"`
			header.Set("Content-Type", f.contentType)
		}
		header.Set("Content-Disposition", disposition)
		// A buffer does not fail.
		part, _ := writer.CreatePart(header)
		_, _ = io.WriteString(part, f.value)
	}
	_ = writer.Close()
	return buffer.Bytes(), writer.FormDataContentType()
}
