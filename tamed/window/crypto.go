package window

import (
	. "domita/tamed/table"
	"domita/vtable"
	"domita/vtable/js"
)

func init() {
	subtle := func() js.Value { return js.Realm.Get("crypto").Get("subtle") }
	Declare(
		Interface{Name: "Crypto", Made: true, Members: Members{
			"getRandomValues randomUUID": Method(func(c *Call) any { return c.On(js.Realm.Get("crypto")) }),
			"subtle": Same(func(*Call) any {
				if subtle().Nullish() {
					return js.Undefined // the container is no secure context
				}
				return vtable.Make("SubtleCrypto", js.Blank())
			}),
		}},
		Interface{Name: "SubtleCrypto", Made: true, Rest: Unsettled, Members: Members{
			"encrypt decrypt sign verify digest generateKey deriveKey deriveBits importKey exportKey wrapKey unwrapKey": Method(func(c *Call) any {
				return c.On(subtle())
			}),
		}},
		Interface{Name: "CryptoKey", Plain: "type extractable", Members: Members{"algorithm usages": {Same: true}}},
	)
}
