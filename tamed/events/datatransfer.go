package events

import (
	"strings"

	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vdoc/action"
	"domita/vtable/js"
)

func init() {
	Declare(
		Interface{Name: "DataTransfer", Plain: "*", Members: Members{
			"setData": storesFormat(0),
			"getData": Method(func(c *Call) any {
				if sanitizer.Lower(c.Str(0)) == "text/html" {
					return action.MarkupOf(GuestOf(c), c.This)
				}
				return c.Native()
			}),
		}},
		Interface{Name: "DataTransferItemList", Plain: "*", Indexed: true, Members: Members{"item": ItemByIndex, "add": storesFormat(1)}},
		Interface{Name: "DataTransferItem", Plain: "*", Withheld: Withheld{Devices: "webkitGetAsEntry getAsFileSystemHandle"}},
	)
}

// storesFormat is a method that stores data under the format in one of its
// arguments. Chromium downloads, with cookies, a URL that is dropped under a format of its own.
func storesFormat(argument int) Member {
	return Method(func(c *Call) any {
		if strings.HasPrefix(sanitizer.Lower(strings.TrimSpace(c.Str(argument))), "downloadurl") {
			GuestOf(c).Report("url", "the drag format DownloadURL was ignored: it makes a request that the policy does not see")
			return js.Undefined
		}
		return c.Native()
	})
}
