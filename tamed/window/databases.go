package window

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/permit"
	"domita/vtable/seam"
)

// databaseRoot starts the real name of every guest's database, and holds the version of their layout.
const databaseRoot = "domita:idb:1:"

func init() {
	use := func(c *Call) any {
		return c.Guest.Attachment().Databases().TailUse(c.Member.Name, c.This, js.Of([]js.Value(c.Args)))
	}
	kept, method, name, keyPath := Get(use), Method(use), Property(use, use), Member{Same: true}
	const reads = "get getKey getAll getAllKeys count openCursor openKeyCursor"
	Declare(
		Interface{Name: "IDBFactory", Made: true, Members: Members{"open deleteDatabase databases cmp": method}},
		Interface{Name: "IDBRequest", Plain: "*", Members: Members{"result error": kept}},
		Interface{Name: "IDBDatabase", Plain: "*", Members: Members{
			"name objectStoreNames": kept, "transaction close createObjectStore deleteObjectStore": method,
		}},
		Interface{Name: "IDBTransaction", Plain: "*", Members: Members{"objectStoreNames error": kept, "objectStore commit abort": method}},
		Interface{Name: "IDBObjectStore", Plain: "getAllRecords indexNames transaction autoIncrement index", Members: Members{
			"name": name, "keyPath": keyPath, reads + " put add delete clear createIndex deleteIndex": method,
		}},
		Interface{Name: "IDBIndex", Plain: "*", Members: Members{"name": name, "keyPath": keyPath, reads: method}},
		Interface{Name: "IDBCursor", Plain: "source direction request", Members: Members{
			"key primaryKey": kept, "advance continue continuePrimaryKey update delete": method,
		}},
		Interface{Name: "IDBCursorWithValue", Members: Members{"value": kept}},
		Interface{Name: "IDBRecord", Members: Members{"key primaryKey value": kept}},
		Interface{Name: "IDBOpenDBRequest IDBKeyRange", Plain: "*"},
		Interface{Name: "DOMStringList", Plain: "*", Indexed: true},
		Interface{Name: "IDBVersionChangeEvent", Plain: "*", Members: Members{
			"constructor": EventConstructor,
		}},
		Interface{Name: "StorageManager", Made: true, Rest: "it reaches the origin's storage", Members: Members{
			"estimate":          method,
			"persist persisted": Method(func(*Call) any { return js.Resolved(false) }),
		}},
	)
	Extend(
		Interface{Name: "Window", Members: Members{"indexedDB": Made("IDBFactory")}},
		Interface{Name: "Navigator", Members: Members{"storage": Made("StorageManager")}},
	)
	permit.ForApps("Window.indexedDB",
		"indexedDB IDBFactory IDBRequest IDBOpenDBRequest IDBDatabase IDBTransaction IDBObjectStore IDBIndex IDBCursor "+
			"IDBCursorWithValue IDBRecord IDBKeyRange IDBVersionChangeEvent StorageManager Navigator.storage",
		"IDBFactory.open IDBFactory.deleteDatabase IDBFactory.databases")
	seam.ServeDatabaseTerms(func(g vdoc.Guest) seam.DatabaseTerms {
		return seam.DatabaseTerms{Prefix: databaseRoot + g.Scope(), Limit: float64(vdoc.DatabaseLimit.Of(g)), Lasting: g.ID() != ""}
	})
	seam.ServeRefuseDatabaseGrowth(vdoc.DatabaseLimit.Refuse)
	seam.ServeDatabasePrefix(func(id js.Value) string { return databaseRoot + vdoc.ScopeOf(id) })
}
