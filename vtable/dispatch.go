package vtable

var (
	serviceNames []string
	services     []Handler
)

// Serve adds a service: a handler that the kernel calls by name. Call it during
// initialization only.
func Serve(name string, handler Handler) {
	serviceNames, services = append(serviceNames, name), append(services, handler)
}

// Dispatch runs the member with an id, or the service with the id's complement.
// If the handler throws, the kernel is told why and ok is false.
func Dispatch(id int32, op Op, c *Call) (result Value, ok bool) {
	defer func() {
		if !ok {
			explain(recover())
		}
	}()
	c.op = op
	if id < 0 {
		return Of(services[^id](c)), true
	}
	c.Member = interfaces[id>>memberBits].Tamed()[id&(1<<memberBits-1)]
	handler := [...]Handler{c.Member.Get, c.Member.Set, c.Member.Call}[op]
	if handler == nil {
		handler = (*Call).Native
	}
	return Of(handler(c)), true
}

func explain(why any) {
	switch why := why.(type) {
	case Thrown:
	case Exception:
		Kernel().Call("fail", why.Name, why.Message)
	default:
		panic(why) // a fault of our own ends this instance, and the operation with it
	}
}

// Service zero is the only one whose id the kernel knows without asking.
func init() {
	Serve("services", func(*Call) any { return serviceNames })
	Serve("install", func(c *Call) any {
		iface := Find(c.Str(0))
		if iface != nil {
			host.Install(iface.Describe())
		}
		return iface != nil
	})
	Serve("dictionary", func(c *Call) any { return Dictionary(c.Str(0)) })
}
