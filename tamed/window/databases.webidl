dictionary IDBGetAllOptions { (IDBKeyRange or object or DOMString or unrestricted double)? query; };
